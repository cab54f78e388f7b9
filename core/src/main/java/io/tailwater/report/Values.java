package io.tailwater.report;

import io.tailwater.display.Cell;
import java.util.Collection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists and shares in the forms that sheets and charts take. */
final class Values {
    private Values() {}

    static double[] of(Collection<? extends Number> values) {
        return values.stream().mapToDouble(Number::doubleValue).toArray();
    }

    /** 0, 1, 2 and so on. */
    static double[] positions(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** NaN for null. */
    static double orUndefined(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    /** A share as a percentage, for a heading or axis that ends with (%). */
    static double percent(@Nullable Double share) {
        return 100 * orUndefined(share);
    }

    /** A number of fish, of which a fraction matters only when there are few. */
    static Cell fish(double number) {
        return Math.abs(number) >= 1e12 ? Cell.of(number) : Cell.rounded(number, Math.abs(number) < 10 ? 2 : 0);
    }

    /** A growth rate to the four decimals in which such rates differ. */
    static Cell rate(double lambda) {
        return Cell.rounded(lambda, 4);
    }
}

package io.tailwater.report;

import io.tailwater.display.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists and shares in the forms that sheets and charts take. */
final class Values {
    /** Past this ratio of its highest limit to its lowest value, a chart of abundance is drawn on a log scale. */
    static final double WIDE = 30;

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

    /** A chance in percent, to one decimal, or to as many more as keep it from reading as none or all. */
    static Cell chance(double percent) {
        double margin = Math.min(percent, 100 - percent);
        return Cell.rounded(
                percent, margin > 1e-9 && margin < 0.1 ? (int) Math.ceil(-StrictMath.log10(margin) - 1e-9) : 1);
    }

    /** A number as {@link TextTable#significant} writes it: four digits, or all that are before the point. */
    static Cell significant(@Nullable Double value) {
        double size = Math.abs(orUndefined(value));
        // A plain cell shows four digits already, except just over 1 and from 1,000.
        return size < 1 || (size >= 1.1 && size < 1000) ? Cell.of(value) : toDigits(orUndefined(value), 4);
    }

    /** Whether a population of this size is one of fish, and not of shares or an index, whose fractions would matter. */
    static boolean countsWholeFish(double size) {
        return size >= 10;
    }

    /** A number of fish, or a difference between two, in a population of about some size. */
    static Cell fish(double number, double size) {
        return countsWholeFish(size) && Math.abs(number) < 1e12 ? Cell.rounded(number, 0) : significant(number);
    }

    /** A stochastic lambda. One of 0 says only that some replicate died out, so it is left out. */
    static Cell lambda(double lambda) {
        return rate(lambda == 0 ? Double.NaN : lambda);
    }

    /** A number that the study gives, to the six digits that sentences quote. */
    static Cell given(@Nullable Double value) {
        return toDigits(orUndefined(value), 6);
    }

    /** A share to so many decimals, unless they would leave it less than two digits. */
    static Cell share(double share, int decimals) {
        return share != 0 && Math.abs(share) < StrictMath.pow(10, 1 - decimals)
                ? significant(share)
                : Cell.rounded(share, decimals);
    }

    private static Cell toDigits(double value, int digits) {
        double size = Math.abs(value);
        if (!(size >= 1e-6 && size < 1e12)) {
            return Cell.of(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        return Cell.rounded(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    /** A growth rate to the four decimals in which such rates differ. */
    static Cell rate(double lambda) {
        return Cell.rounded(lambda, 4);
    }
}

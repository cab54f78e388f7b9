package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Turns rows that each count several fish into single fish, for the fits that take one fish at a time. */
final class CountedFish {
    static final int MOST_FISH = 2_000_000;

    private CountedFish() {}

    /** The position of each fish's row. An error ends with {@code advice}. */
    static int[] positions(FishTable rows, Column column, double[] counts, String advice) {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] % 1 > 0) {
                throw rows.error(i, column, "is not a whole number of fish. " + advice);
            }
        }
        double total =
                StatUtils.sum(Arrays.stream(counts).filter(count -> count > 0).toArray());
        if (total < 1 || total > MOST_FISH) {
            throw new InputException(column.file() + ": column " + Wording.quote(column.name()) + " counts "
                    + Wording.number(total) + " fish, and a fit takes 1 to 2,000,000. " + advice);
        }
        if (Arrays.stream(counts).anyMatch(count -> count != 1)) {
            rows.table()
                    .log()
                    .interpret(
                            "Each row was fitted as many times as column " + Wording.quote(column.name()) + " says.");
        }
        return IntStream.range(0, counts.length)
                .flatMap(i -> IntStream.generate(() -> i).limit((long) counts[i]))
                .toArray();
    }

    /** Whether the weights of rows with several fish are nearer to those of the whole batch than to one fish's. */
    static boolean areWeighedTogether(double[] counts, double[] lengthsMm, double[] weightsG) {
        double[] condition = Plausibility.condition(lengthsMm, weightsG);
        double fewest = Arrays.stream(counts).filter(count -> count > 0).min().orElse(1);
        double usual = Plausibility.median(IntStream.range(0, counts.length)
                .filter(i -> counts[i] == fewest)
                .mapToDouble(i -> condition[i])
                .toArray());
        int[] batches = IntStream.range(0, counts.length)
                .filter(i -> counts[i] >= 2 * fewest)
                .toArray();
        return 2
                        * Arrays.stream(batches)
                                .filter(i -> condition[i] / usual > Math.sqrt(counts[i] / fewest))
                                .count()
                > batches.length;
    }
}

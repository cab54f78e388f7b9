package io.tailwater.hydrology;

import io.tailwater.hydrology.internal.Sample;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.DayNumbers;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Range of Variability Approach of Richter and others (1997, 1998): whether the later years fall below, within and
 * above the earlier years' middle range as often as those did. A value on a bound is within.
 *
 * @param lower the 33rd percentile of the earlier years, or their mean less a standard deviation
 * @param upper the 67th percentile, or the mean plus a standard deviation
 */
public record RangeOfVariability(double lower, double upper, Category low, Category middle, Category high) {
    /**
     * The later years in one part of the range.
     *
     * @param expected the earlier years in it, scaled by the lengths of the periods
     * @param alteration (observed - expected) / expected; undefined if none is expected
     */
    public record Category(double expected, int observed, double alteration) {}

    /** Rates that are equal in cfs may differ in their last digits in m3/s, and must tie all the same. */
    static final double TIE = 1e-9;

    /** Null if the earlier years have too few values to set a range. */
    static @Nullable RangeOfVariability of(Indicator indicator, double[] before, double[] after, Center center) {
        boolean dates = indicator.measure() == Indicator.Measure.DATE;
        double[] earlier = Sample.defined(before);
        double[] later = Sample.defined(after);
        if (earlier.length < 2) {
            return null;
        }
        if (dates) {
            double middle = DayNumbers.wrapped(center.of(DayNumbers.inSeason(earlier)));
            earlier = around(middle, earlier);
            later = around(middle, later);
        }
        Sample sample = new Sample(earlier);
        double lower =
                center == Center.MEAN ? sample.mean() - sample.standardDeviation() : sample.interiorPercentile(33);
        double upper =
                center == Center.MEAN ? sample.mean() + sample.standardDeviation() : sample.interiorPercentile(67);
        int[] earlierCounts = counts(earlier, lower, upper);
        int[] laterCounts = counts(later, lower, upper);
        IntFunction<Category> category = part -> {
            double expected = (double) earlierCounts[part] * after.length / before.length;
            int observed = laterCounts[part];
            return new Category(expected, observed, expected == 0 ? Double.NaN : (observed - expected) / expected);
        };
        return new RangeOfVariability(
                dates ? DayNumbers.wrapped(lower) : lower,
                dates ? DayNumbers.wrapped(upper) : upper,
                category.apply(0),
                category.apply(1),
                category.apply(2));
    }

    /** The dates on a line, each within half a year of the middle one. */
    private static double[] around(double middle, double[] dates) {
        return Arrays.stream(dates)
                .map(date -> middle + DayNumbers.between(middle, date))
                .toArray();
    }

    private static int[] counts(double[] values, double lower, double upper) {
        int[] counts = new int[3];
        for (double value : values) {
            counts[value < lower - TIE * Math.abs(lower) ? 0 : value > upper + TIE * Math.abs(upper) ? 2 : 1]++;
        }
        return counts;
    }
}

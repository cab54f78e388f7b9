package io.tailwater.projection;

import java.util.List;

/**
 * A {@link Range} for each of some projection years.
 *
 * @param years every year, or in a projection of over 100 years, evenly spaced ones that end with the last
 */
public record YearlyRange(
        List<Integer> years, List<Double> mean, List<Double> median, List<Double> lower, List<Double> upper) {
    /** The range in the last year. */
    public Range last() {
        int last = years.size() - 1;
        return new Range(mean.get(last), median.get(last), lower.get(last), upper.get(last));
    }
}

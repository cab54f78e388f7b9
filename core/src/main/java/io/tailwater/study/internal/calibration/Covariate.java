package io.tailwater.study.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A flow metric by year class.
 *
 * @param knownSlope on the metric's own scale; null if it is to be fitted
 */
public record Covariate(
        String name,
        Map<Integer, Double> byYearClass,
        boolean isLogarithm,
        @Nullable Double knownSlope) {
    /** Its mean and sd in the years up to the first forecast, or on until it has varied. */
    record Scale(double center, double sd) {}

    Scale scale(int firstYearClass, int learnedBy) {
        List<Double> seen = new ArrayList<>();
        new TreeMap<>(byYearClass).tailMap(firstYearClass).forEach((year, value) -> {
            if (year <= learnedBy || seen.stream().distinct().count() < 2) {
                seen.add(value);
            }
        });
        double[] values = seen.stream().mapToDouble(Double::doubleValue).toArray();
        return new Scale(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
    }
}

package io.tailwater.projection.internal.draws;

import io.tailwater.projection.Distribution;
import io.tailwater.projection.Environment;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that slope x metric can take, where they are few and equally likely. */
public final class FlowTerms {
    private FlowTerms() {}

    /** For each whole number of a range, the slope times that number. */
    public static double[] of(Distribution.UniformInteger metric, double slope) {
        return IntStream.rangeClosed(metric.first(), metric.last())
                .mapToDouble(x -> slope * x)
                .toArray();
    }

    /** For each observed year, the sum of slope x metric. A metric without a slope adds nothing. */
    public static double[] ofObservedYears(Environment environment, Map<String, Double> slopes) {
        double[] sums =
                new double[environment.observed().values().iterator().next().size()];
        environment
                .observed()
                .forEach((metric, values) ->
                        Arrays.setAll(sums, year -> sums[year] + slopes.getOrDefault(metric, 0.0) * values.get(year)));
        return sums;
    }
}

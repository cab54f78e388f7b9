package io.tailwater.projection;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.internal.draws.FlowTerms;
import io.tailwater.projection.internal.draws.Quantiles;
import io.tailwater.projection.internal.kernel.Exponential;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where each projected year's flows come from. A metric is in one of the two maps.
 *
 * @param observed each metric's values in the same observed years; a year is drawn whole, so metrics vary together
 * @param distributions metrics that are drawn independently
 */
public record Environment(Map<String, List<Double>> observed, Map<String, Distribution> distributions) {
    /** No flows at all, for a model without flow effects. */
    public static final Environment NONE = new Environment(Map.of(), Map.of());

    public Environment {
        observed = Collections.unmodifiableMap(new TreeMap<>(observed));
        distributions = Collections.unmodifiableMap(new TreeMap<>(distributions));
    }

    /** ln of the mean of exp(the sum of slope x metric) in this environment. */
    public double logMeanExp(Map<String, Double> slopes) {
        double total = observed.isEmpty() ? 0 : Exponential.logMean(FlowTerms.ofObservedYears(this, slopes));
        for (Map.Entry<String, Distribution> metric : distributions.entrySet()) {
            total += metric.getValue().logMeanExp(slopes.getOrDefault(metric.getKey(), 0.0));
        }
        return total;
    }

    /** A metric's distribution or, if it is observed, the range from its least value to its greatest. */
    public Distribution range(String metric) {
        List<Double> values = observed.get(metric);
        return values == null
                ? requireNonNull(distributions.get(metric), metric)
                : new Distribution.Uniform(Collections.min(values), Collections.max(values));
    }

    /** Equally likely values of a metric: those of the observed years, or evenly spaced quantiles of its distribution. */
    public List<Double> values(String metric) {
        List<Double> values = observed.get(metric);
        return values != null
                ? values
                : Arrays.stream(Quantiles.of(range(metric), SyntheticYears.COUNT))
                        .boxed()
                        .toList();
    }

    /** Whether this environment says how a metric varies. */
    public boolean has(String metric) {
        return observed.containsKey(metric) || distributions.containsKey(metric);
    }
}

package io.tailwater.study.internal.model;

import io.tailwater.InputException;
import io.tailwater.projection.Distribution;
import io.tailwater.stats.ShapiroWilk;
import io.tailwater.study.FittedDistribution;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses and fits a {@link FittedDistribution}. */
final class DistributionFit {
    private static final double LEVEL = 0.05;

    private DistributionFit() {}

    static FittedDistribution of(List<Double> observed) {
        double[] values = observed.stream().mapToDouble(Double::doubleValue).toArray();
        if (values.length < 3) {
            throw new InputException(
                    "a distribution needs at least 3 water years, and there are " + values.length + ".");
        }
        double least = StatUtils.min(values);
        double greatest = StatUtils.max(values);
        double[] logs = Arrays.stream(values).map(StrictMath::log10).toArray();
        double normalP = p(values);
        double logP = least > 0 ? p(logs) : Double.NaN;
        Distribution chosen;
        if (least == greatest) {
            chosen = new Distribution.Fixed(least);
        } else if (normalP >= LEVEL) {
            chosen = new Distribution.Normal(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
        } else if (logP >= LEVEL) {
            chosen = new Distribution.Log10Normal(StatUtils.mean(logs), Math.sqrt(StatUtils.variance(logs)));
        } else if (Arrays.stream(values).allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1000)) {
            chosen = new Distribution.UniformInteger((int) least, (int) greatest);
        } else {
            chosen = new Distribution.Uniform(least, greatest);
        }
        return new FittedDistribution(chosen, values.length, normalP, logP);
    }

    private static double p(double[] values) {
        return ShapiroWilk.test(values).map(ShapiroWilk::p).orElse(Double.NaN);
    }
}

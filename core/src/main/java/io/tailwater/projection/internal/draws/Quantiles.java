package io.tailwater.projection.internal.draws;

import io.tailwater.projection.Distribution;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Equally likely values that stand for a distribution: the middles of equal shares of it, in rising order. */
public final class Quantiles {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    private Quantiles() {}

    public static double[] of(Distribution distribution, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> at(distribution, (i + 0.5) / count))
                .toArray();
    }

    public static double standardNormal(double share) {
        return STANDARD.inverseCumulativeProbability(share);
    }

    private static double at(Distribution distribution, double share) {
        if (distribution instanceof Distribution.Normal normal) {
            return normal.mean() + normal.sd() * standardNormal(share);
        }
        if (distribution instanceof Distribution.Log10Normal logNormal) {
            return StrictMath.pow(10, logNormal.mean() + logNormal.sd() * standardNormal(share));
        }
        double width = distribution.high() - distribution.low();
        return distribution.low()
                + (distribution instanceof Distribution.UniformInteger
                        ? Math.floor(share * (width + 1))
                        : share * width);
    }
}

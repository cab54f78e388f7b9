package io.tailwater.study.internal.calibration;

import io.tailwater.stats.Bisection;
import io.tailwater.stats.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** A weighted mixture of normal distributions. */
final class Mixture {
    /** One of them. Its weight is known only up to a factor that all share. */
    record Part(double logWeight, double mean, double variance) {}

    /** Parts are taken at so many even steps of their cumulative weight, in the order of their means. */
    private static final int KEPT = 400;

    private static final double REACH = 8;
    private static final int STEPS_IN_SD = 200;
    /** The normal distribution function from -8 to 8, since a hindcast asks for it millions of times. */
    private static final double[] BELOW = IntStream.rangeClosed(0, (int) (2 * REACH * STEPS_IN_SD) + 1)
            .mapToDouble(step -> Erf.erfc((REACH - (double) step / STEPS_IN_SD) / Math.sqrt(2)) / 2)
            .toArray();

    private final List<Part> parts;

    Mixture(Stream<Part> weighted) {
        parts = resampled(
                weighted.sorted(Comparator.comparingDouble(Part::mean)).toList(), Part::logWeight, KEPT);
    }

    /** Equally likely numbers. */
    static Mixture of(DoubleStream values) {
        return new Mixture(values.mapToObj(value -> new Part(0, value, 0)));
    }

    /** So many equally likely items in place of weighted ones, by systematic resampling. */
    static <T> List<T> resampled(List<T> items, ToDoubleFunction<T> logWeight, int count) {
        double[] weights = weights(items, logWeight);
        List<T> chosen = new ArrayList<>();
        double reached = 0;
        for (int i = 0; i < weights.length; i++) {
            reached += weights[i];
            while (chosen.size() < count && chosen.size() + 0.5 < reached * count) {
                chosen.add(items.get(i));
            }
        }
        return chosen;
    }

    /** They sum to 1. */
    static <T> double[] weights(List<T> items, ToDoubleFunction<T> logWeight) {
        double greatest = items.stream().mapToDouble(logWeight).max().orElseThrow();
        return MathArrays.normalizeArray(
                items.stream()
                        .mapToDouble(item -> FastMath.exp(logWeight.applyAsDouble(item) - greatest))
                        .toArray(),
                1);
    }

    /** The chance that it is no more than a value, once independent noise of this variance is added. */
    double below(double value, double noise) {
        double sum = 0;
        for (Part part : parts) {
            double z = (value - part.mean) / Math.sqrt(Math.max(Double.MIN_NORMAL, part.variance + noise));
            double place = (Math.max(-REACH, Math.min(REACH, z)) + REACH) * STEPS_IN_SD;
            int step = (int) place;
            sum += BELOW[step] + (place - step) * (BELOW[step + 1] - BELOW[step]);
        }
        return sum / parts.size();
    }

    /** The median, sd and 95% limits. */
    Estimate estimate() {
        double mean = StatUtils.mean(parts.stream().mapToDouble(Part::mean).toArray());
        double sd = Math.sqrt(StatUtils.mean(parts.stream()
                .mapToDouble(part -> part.variance + (part.mean - mean) * (part.mean - mean))
                .toArray()));
        // By Chebyshev's inequality, the limits lie within this reach.
        double least = mean - REACH * sd;
        DoubleUnaryOperator quantile =
                share -> least + Bisection.least(above -> below(least + above, 0) >= share, 2 * REACH * sd);
        return new Estimate(
                quantile.applyAsDouble(0.5), sd, quantile.applyAsDouble(0.025), quantile.applyAsDouble(0.975));
    }

    /** The same of e to its power, with the sd by the delta method. */
    Estimate exponential() {
        Estimate log = estimate();
        double median = StrictMath.exp(log.estimate());
        return new Estimate(median, median * log.se(), StrictMath.exp(log.lower()), StrictMath.exp(log.upper()));
    }
}

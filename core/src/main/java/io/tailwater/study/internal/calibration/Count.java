package io.tailwater.study.internal.calibration;

import io.tailwater.stats.Bisection;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A row of a series as the likelihood sees it. A count of n fish is Poisson around a lognormal mean. As a function of the
 * mean's log its likelihood is that of a log-gamma, which is taken as normal, with mean digamma(n) and variance trigamma(n).
 *
 * <p>Nothing here depends on a later year, once the years in which the model only learns are past.
 *
 * @param series its position among the study's
 * @param catchability the position of its series, age and gear among all such
 * @param logValue of the value for a unit of effort; for a zero, the bound that it fell under
 * @param sampling the variance of that log, from counting or by the row's standard error
 * @param hasError whether that is all of its observation error
 * @param grainBefore what one fish adds to a value, by the earlier surveys; 0 if the chance of counting is no part of a forecast
 * @param errorBefore the mean variance that their standard errors gave; NaN if they had none
 */
record Count(
        Series.Row row,
        int series,
        int catchability,
        double logValue,
        double sampling,
        boolean hasError,
        double grainBefore,
        double errorBefore) {
    private static final double LARGEST = 1e300;

    /** {@code learnedBy} is the last year before any series is forecast. */
    static Count of(Series.Row row, Series whole, int series, int catchability, int learnedBy) {
        double grain = whole.grainUpTo(Math.max(learnedBy, row.year()));
        double errorBefore = StatUtils.mean(whole.rows().stream()
                .filter(each -> each.year() < row.year())
                .mapToDouble(Count::variance)
                .filter(variance -> variance > 0)
                .toArray());
        double own = variance(row) > 0 ? variance(row) : errorBefore;
        boolean hasError = own > 0 && row.value() > 0;
        double fish = Math.max(1, row.value() / grain);
        double logValue =
                hasError || grain == 0 ? StrictMath.log(row.value()) : StrictMath.log(grain) + Gamma.digamma(fish);
        return new Count(
                row,
                series,
                catchability,
                logValue - StrictMath.log(row.effort()),
                hasError ? own : grain == 0 ? 0 : Gamma.trigamma(fish),
                hasError,
                whole.grainUpTo(Math.max(learnedBy, row.year() - 1)),
                errorBefore);
    }

    /** Of the log of a lognormal with the row's mean and standard error; NaN for a zero. */
    private static double variance(Series.Row row) {
        return row.value() > 0 ? StrictMath.log1p(row.se() * row.se() / (row.value() * row.value())) : Double.NaN;
    }

    /** A quantile of the survey's value, from the distribution of the log of its mean for a unit of effort. */
    double quantile(Mixture logMean, double share) {
        double logEffort = StrictMath.log(row.effort());
        if (grainBefore == 0) {
            return Bisection.least(value -> logMean.below(StrictMath.log(value) - logEffort, 0) >= share, LARGEST);
        }
        // There are n fish or fewer just when the wait for one more, which is a gamma, is longer than the mean.
        double logGrain = StrictMath.log(grainBefore) - logEffort;
        return grainBefore
                * Math.floor(Bisection.least(
                        fish -> {
                            double next = Math.floor(fish) + 1;
                            return logMean.below(logGrain + Gamma.digamma(next), Gamma.trigamma(next)) >= share;
                        },
                        LARGEST));
    }
}

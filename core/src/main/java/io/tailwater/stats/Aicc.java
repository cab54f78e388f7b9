package io.tailwater.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The two conventions for Akaike's criterion, corrected for small samples, of a least-squares fit. */
public enum Aicc {
    /** As R gives it: n(1 + ln(2 pi RSS/n)) + 2p + 2p(p+1)/(n-p-1), where p counts sigma too. */
    WITH_SIGMA,
    /** Sakaris (2006), equations 13-15: n ln(RSS/n) + 2K + 2K(K+1)/(n-K-1), where K counts the coefficients. */
    COEFFICIENTS_ONLY;

    public double of(int n, double rss, int coefficients) {
        int p = parameters(coefficients);
        double constant = this == WITH_SIGMA ? n * (1 + StrictMath.log(2 * Math.PI)) : 0;
        return constant + n * StrictMath.log(rss / n) + 2.0 * p + 2.0 * p * (p + 1) / (n - p - 1);
    }

    /** The fewest observations for which the criterion is defined. */
    public int fewestObservations(int coefficients) {
        return parameters(coefficients) + 2;
    }

    /** Akaike weights: each model's share of the evidence. They sum to 1. */
    public static double[] weights(double... criteria) {
        double best = Arrays.stream(criteria).min().orElse(0);
        double[] likelihoods = Arrays.stream(criteria)
                .map(criterion -> criterion == best ? 1 : StrictMath.exp((best - criterion) / 2))
                .toArray();
        double total = StatUtils.sum(likelihoods);
        return Arrays.stream(likelihoods).map(likelihood -> likelihood / total).toArray();
    }

    private int parameters(int coefficients) {
        return this == WITH_SIGMA ? coefficients + 1 : coefficients;
    }
}

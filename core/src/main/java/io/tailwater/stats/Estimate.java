package io.tailwater.stats;

import org.apache.commons.math3.distribution.TDistribution;

/** A fitted parameter with its standard error and 95% confidence limits. */
public record Estimate(double estimate, double se, double lower, double upper) {
    /** Limits from Student's t on the given degrees of freedom. */
    public static Estimate of(double estimate, double se, int degreesOfFreedom) {
        double margin = new TDistribution(null, degreesOfFreedom, 1e-12).inverseCumulativeProbability(0.975) * se;
        return new Estimate(estimate, se, estimate - margin, estimate + margin);
    }

    /** The estimate of minus this parameter. */
    public Estimate negated() {
        return new Estimate(-estimate, se, -upper, -lower);
    }

    /** Whether the limits take in zero, so that the sign is in doubt. */
    public boolean spansZero() {
        return lower <= 0 && upper >= 0;
    }
}

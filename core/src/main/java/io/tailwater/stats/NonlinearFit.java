package io.tailwater.stats;

import io.tailwater.TimeLimit;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Nonlinear least squares by the method of Levenberg and Marquardt, with standard errors from s^2 (J'J)^-1.
 *
 * <p>The Jacobian is summed into J'J a row at a time and never stored, which the optimizer of Commons Math cannot do;
 * so memory does not grow with the observations. A fit is returned only at a true minimum, judged by the relative offset
 * of Bates and Watts (1981).
 */
public final class NonlinearFit {
    private static final int MOST_STEPS = 400;
    /** Converged when a full Gauss-Newton step promises to remove less than this share of the RSS. */
    private static final double CONVERGED = 1e-14;
    /** The same, once rounding error in the RSS hides any further gain. */
    private static final double STALLED = 1e-9;
    /** An RSS below this share of the squared observations is rounding error: the curve passes through them all. */
    private static final double EXACT = 1e-26;

    private static final double LEAST_DAMPING = 1e-12;
    private static final double FIRST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 1e8;

    /** A curve with its derivatives. */
    @FunctionalInterface
    public interface Model {
        /**
         * The fitted value of observation i; NaN where the coefficients are not allowed.
         *
         * @param gradient to be filled with the derivative by each coefficient
         */
        double at(int i, double[] coefficients, double[] gradient);
    }

    private final NormalEquations optimum;
    private final double[][] unscaledCovariance;
    private final int n;

    private NonlinearFit(NormalEquations optimum, double[][] unscaledCovariance, int n) {
        this.optimum = optimum;
        this.unscaledCovariance = unscaledCovariance;
        this.n = n;
    }

    /**
     * Finds the minimum nearest to the starting values.
     *
     * @return nothing if the search does not converge, the data cannot tell the coefficients apart, or no degree of
     *     freedom is left
     */
    public static Optional<NonlinearFit> fit(Model model, double[] response, double[] start) {
        return fit(model, Replicates.single(response), start);
    }

    /** The same for observations that share their predictors, where the model's i counts the distinct predictors. */
    public static Optional<NonlinearFit> fit(Model model, Replicates data, double[] start) {
        if (data.n() <= start.length) {
            return Optional.empty();
        }
        double exact = EXACT * data.squares();
        NormalEquations here = new NormalEquations(model, data, start.clone());
        double damping = 0;
        for (int step = 0; step < MOST_STEPS && damping < MOST_DAMPING && here.isFinite(); step++) {
            TimeLimit.check();
            if (here.promisedGain() <= CONVERGED * here.rss() + exact) {
                break;
            }
            NormalEquations there = here.step(model, data, damping);
            if (there.isFinite() && there.rss() < here.rss()) {
                damping = damping < LEAST_DAMPING ? 0 : damping / 5;
                here = there;
            } else {
                damping = damping == 0 ? FIRST_DAMPING : damping * 4;
            }
        }
        double tolerance = damping < MOST_DAMPING ? CONVERGED : STALLED;
        if (!(here.isFinite() && here.promisedGain() <= tolerance * here.rss() + exact)) {
            return Optional.empty();
        }
        NormalEquations optimum = here;
        return optimum.inverse().map(inverse -> new NonlinearFit(optimum, inverse, data.n()));
    }

    public int n() {
        return n;
    }

    public int degreesOfFreedom() {
        return n - unscaledCovariance.length;
    }

    public double rss() {
        return optimum.rss();
    }

    /** The residual standard deviation, s. */
    public double sigma() {
        return Math.sqrt(rss() / degreesOfFreedom());
    }

    /** n (1 + ln(2 pi RSS/n)) + 2p, where p counts sigma too. */
    public double aic() {
        return aic(n, rss(), unscaledCovariance.length);
    }

    /** Akaike's criterion of a least-squares fit, as R and Latour and others (2013) give it. */
    public static double aic(int n, double rss, int coefficients) {
        return n * (1 + StrictMath.log(2 * Math.PI * rss / n)) + 2.0 * (coefficients + 1);
    }

    public double[] coefficients() {
        return optimum.coefficients().clone();
    }

    public Estimate coefficient(int j) {
        return Estimate.of(
                optimum.coefficients()[j], sigma() * Math.sqrt(unscaledCovariance[j][j]), degreesOfFreedom());
    }

    /** The covariance matrix of the coefficients. */
    public double[][] covariance() {
        return MatrixUtils.createRealMatrix(unscaledCovariance)
                .scalarMultiply(rss() / degreesOfFreedom())
                .getData();
    }

    /** A function of the coefficients, given its value and gradient, with its standard error by the delta method. */
    public Estimate derived(double value, double[] gradient) {
        double variance = 0;
        for (int j = 0; j < gradient.length; j++) {
            for (int k = 0; k < gradient.length; k++) {
                variance += gradient[j] * unscaledCovariance[j][k] * gradient[k];
            }
        }
        return Estimate.of(value, sigma() * Math.sqrt(Math.max(0, variance)), degreesOfFreedom());
    }
}

package io.tailwater.stats;

import io.tailwater.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A yes-or-no outcome by maximum likelihood, with logit(P) linear in the predictors. Coefficient 0 is the intercept.
 *
 * @param coefficients with Wald limits
 * @param waldChiSquare tests that all slopes are zero, on as many degrees of freedom as there are predictors
 */
public record LogisticRegression(
        List<Estimate> coefficients,
        List<List<Double>> covariance,
        double deviance,
        double nullDeviance,
        double waldChiSquare) {
    private static final int ITERATIONS = 60;
    private static final double CONVERGED = 1e-9;
    private static final double SINGULAR = 1e-10;

    /**
     * Newton's method on standardized predictors, each an array as long as the outcomes.
     *
     * @return nothing if no finite estimate exists: the predictors part the outcomes perfectly, or depend on each other
     */
    public static Optional<LogisticRegression> fit(boolean[] outcomes, List<double[]> predictors) {
        Likelihood likelihood = new Likelihood(outcomes, predictors);
        int successes = (int)
                IntStream.range(0, outcomes.length).filter(i -> outcomes[i]).count();
        if (successes == 0 || successes == outcomes.length || !likelihood.varies()) {
            return Optional.empty();
        }
        RealVector beta = MatrixUtils.createRealVector(new double[predictors.size() + 1]);
        beta.setEntry(0, StrictMath.log((double) successes / (outcomes.length - successes)));
        Point point = likelihood.at(beta);
        double nullDeviance = point.deviance();
        try {
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                TimeLimit.check();
                RealMatrix covariance = inverse(point.information());
                RealVector step = covariance.operate(point.score());
                if (step.getLInfNorm() < CONVERGED * (1 + point.beta().getLInfNorm())) {
                    return Optional.of(unscaled(likelihood, point, covariance, nullDeviance));
                }
                point = likelihood.downhill(point, step);
            }
            return Optional.empty();
        } catch (NonPositiveDefiniteMatrixException singular) {
            return Optional.empty();
        }
    }

    /** The fitted probability under these coefficients, at these values of the predictors. */
    public static double probability(List<Estimate> coefficients, double... predictors) {
        double logit = coefficients.get(0).estimate();
        for (int j = 0; j < predictors.length; j++) {
            logit += coefficients.get(j + 1).estimate() * predictors[j];
        }
        return 1 / (1 + StrictMath.exp(-logit));
    }

    /** The two-sided P value of the Wald test that the coefficient is zero. */
    public double pValue(int j) {
        Estimate coefficient = coefficients.get(j);
        return Erf.erfc(Math.abs(coefficient.estimate() / coefficient.se()) / Math.sqrt(2));
    }

    public double aic() {
        return deviance + 2 * coefficients.size();
    }

    private static RealMatrix inverse(RealMatrix symmetric) {
        RealMatrix exactly = symmetric.add(symmetric.transpose()).scalarMultiply(0.5);
        return new CholeskyDecomposition(exactly, 0, SINGULAR).getSolver().getInverse();
    }

    private static LogisticRegression unscaled(
            Likelihood likelihood, Point best, RealMatrix covariance, double nullDeviance) {
        RealMatrix back = likelihood.toOwnUnits();
        RealVector beta = back.operate(best.beta());
        RealMatrix variance = back.multiply(covariance).multiply(back.transpose());
        List<Estimate> coefficients = new ArrayList<>();
        for (int j = 0; j < beta.getDimension(); j++) {
            double se = Math.sqrt(variance.getEntry(j, j));
            double margin = CountLimits.NORMAL_POINT * se;
            coefficients.add(new Estimate(beta.getEntry(j), se, beta.getEntry(j) - margin, beta.getEntry(j) + margin));
        }
        int last = beta.getDimension() - 1;
        RealVector slopes = best.beta().getSubVector(1, last);
        double wald = slopes.dotProduct(
                inverse(covariance.getSubMatrix(1, last, 1, last)).operate(slopes));
        List<List<Double>> rows = Arrays.stream(variance.getData())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
        return new LogisticRegression(List.copyOf(coefficients), rows, best.deviance(), nullDeviance, wald);
    }

    private record Point(RealVector beta, double deviance, RealVector score, RealMatrix information) {}

    private static final class Likelihood {
        private final boolean[] outcomes;
        private final List<double[]> predictors;
        private final double[] means;
        private final double[] spreads;

        Likelihood(boolean[] outcomes, List<double[]> predictors) {
            this.outcomes = outcomes;
            this.predictors = predictors;
            means = predictors.stream().mapToDouble(StatUtils::mean).toArray();
            spreads = predictors.stream()
                    .mapToDouble(values -> Math.sqrt(StatUtils.variance(values)))
                    .toArray();
        }

        boolean varies() {
            return Arrays.stream(spreads).allMatch(spread -> spread > 0 && Double.isFinite(spread));
        }

        /** Takes the step, halved until the deviance does not rise by more than rounding. */
        Point downhill(Point from, RealVector step) {
            Point next = at(from.beta().add(step));
            for (double share = 0.5; share > 1e-3 && !(next.deviance() <= from.deviance() * (1 + 1e-9)); share /= 2) {
                next = at(from.beta().add(step.mapMultiply(share)));
            }
            return next;
        }

        Point at(RealVector beta) {
            int size = beta.getDimension();
            double[] row = new double[size];
            double[] score = new double[size];
            double[][] information = new double[size][size];
            double deviance = 0;
            row[0] = 1;
            for (int i = 0; i < outcomes.length; i++) {
                double logit = beta.getEntry(0);
                for (int j = 1; j < size; j++) {
                    row[j] = (predictors.get(j - 1)[i] - means[j - 1]) / spreads[j - 1];
                    logit += beta.getEntry(j) * row[j];
                }
                double sign = outcomes[i] ? 1 : -1;
                double oddsAgainst = StrictMath.exp(Math.min(700, -sign * logit));
                double miss = oddsAgainst / (1 + oddsAgainst);
                deviance += 2 * StrictMath.log1p(oddsAgainst);
                for (int j = 0; j < size; j++) {
                    score[j] += sign * miss * row[j];
                    for (int k = 0; k < size; k++) {
                        information[j][k] += miss / (1 + oddsAgainst) * row[j] * row[k];
                    }
                }
            }
            return new Point(
                    beta, deviance, MatrixUtils.createRealVector(score), MatrixUtils.createRealMatrix(information));
        }

        /** The map from coefficients of the standardized predictors to those of the predictors as given. */
        RealMatrix toOwnUnits() {
            RealMatrix back = MatrixUtils.createRealIdentityMatrix(means.length + 1);
            for (int j = 0; j < means.length; j++) {
                back.setEntry(0, j + 1, -means[j] / spreads[j]);
                back.setEntry(j + 1, j + 1, 1 / spreads[j]);
            }
            return back;
        }
    }
}

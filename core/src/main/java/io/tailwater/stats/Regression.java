package io.tailwater.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Ordinary least squares with an intercept. Coefficient 0 is the intercept, and the predictors follow in order. */
public final class Regression {
    /** Past this condition index the predictors count as linearly dependent. */
    private static final double SINGULAR = 1e9;

    private final RealMatrix design;
    private final double[] conditionIndices;
    private final double[] coefficients;
    private final double[] residuals;
    private final RealMatrix unscaledCovariance;
    private final double rss;
    private final double totalSquares;

    private Regression(double[] response, RealMatrix design, double[] conditionIndices) {
        OLSMultipleLinearRegression ols = new OLSMultipleLinearRegression();
        ols.setNoIntercept(true);
        ols.newSampleData(response, design.getData());
        this.design = design;
        this.conditionIndices = conditionIndices;
        coefficients = ols.estimateRegressionParameters();
        residuals = ols.estimateResiduals();
        unscaledCovariance = MatrixUtils.createRealMatrix(ols.estimateRegressionParametersVariance());
        rss = ols.calculateResidualSumOfSquares();
        totalSquares = squaresAboutMean(response);
    }

    /**
     * Fits the response on the predictors, each an array as long as the response.
     *
     * @return nothing if a predictor is constant or follows from the others, or if no degree of freedom is left
     */
    public static Optional<Regression> fit(double[] response, List<double[]> predictors) {
        int columns = predictors.size() + 1;
        if (response.length <= columns) {
            return Optional.empty();
        }
        RealMatrix design =
                MatrixUtils.createRealMatrix(response.length, columns).scalarAdd(1);
        RealMatrix scaled = design.copy();
        for (int j = 0; j < columns; j++) {
            if (j > 0) {
                design.setColumn(j, predictors.get(j - 1));
            }
            RealVector column = design.getColumnVector(j);
            if (column.getNorm() == 0) {
                return Optional.empty();
            }
            scaled.setColumnVector(j, column.unitVector());
        }
        double[] singular = new SingularValueDecomposition(scaled).getSingularValues();
        double[] indices = Arrays.stream(singular).map(s -> singular[0] / s).toArray();
        return indices[columns - 1] < SINGULAR
                ? Optional.of(new Regression(response, design, indices))
                : Optional.empty();
    }

    public int n() {
        return residuals.length;
    }

    public int degreesOfFreedom() {
        return n() - coefficients.length;
    }

    public double rss() {
        return rss;
    }

    /** The share of the variance explained; NaN if the response does not vary. */
    public double rSquared() {
        return totalSquares > 0 ? 1 - rss / totalSquares : Double.NaN;
    }

    public Estimate coefficient(int j) {
        return Estimate.of(coefficients[j], se(j), degreesOfFreedom());
    }

    /** The two-sided P value of the t test that the coefficient is zero. */
    public double pValue(int j) {
        double t = Math.abs(coefficients[j] / se(j));
        return Double.isNaN(t) ? t : 2 * new TDistribution(null, degreesOfFreedom()).cumulativeProbability(-t);
    }

    /** Observed minus fitted. */
    public double residual(int i) {
        return residuals[i];
    }

    /** The internally studentized residual, e / (s sqrt(1 - h)) with leverage h. */
    public double studentizedResidual(int i) {
        RealVector row = design.getRowVector(i);
        double leverage = row.dotProduct(unscaledCovariance.operate(row));
        return residuals[i] / Math.sqrt(rss / degreesOfFreedom() * (1 - leverage));
    }

    /** The variance inflation factor of coefficient j, from 1 on: 1 / (1 - R2) of its predictor on the others. */
    public double varianceInflation(int j) {
        return unscaledCovariance.getEntry(j, j) * squaresAboutMean(design.getColumn(j));
    }

    /** The largest singular value over each one, of the design with its intercept and columns of unit length. */
    public List<Double> conditionIndices() {
        return Arrays.stream(conditionIndices).boxed().toList();
    }

    private double se(int j) {
        return Math.sqrt(rss / degreesOfFreedom() * unscaledCovariance.getEntry(j, j));
    }

    private static double squaresAboutMean(double[] values) {
        double mean = StatUtils.mean(values);
        return StatUtils.sumSq(Arrays.stream(values).map(x -> x - mean).toArray());
    }
}

package io.tailwater.projection;

import java.util.Arrays;
import java.util.List;

/**
 * Parameters that were estimated together, as a multivariate t distribution.
 *
 * @param root the lower triangle L of the covariance L L'
 * @param degreesOfFreedom 0 for the normal distribution
 */
public record JointEstimate(List<Double> estimates, List<List<Double>> root, int degreesOfFreedom) {
    /** Takes the Cholesky factor of a covariance. A parameter that the others fix, or that is known, adds no column. */
    public static JointEstimate of(double[] estimates, double[][] covariance, int degreesOfFreedom) {
        int size = estimates.length;
        double[][] root = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = covariance[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= root[row][k] * root[column][k];
                }
                if (row == column) {
                    root[row][row] = rest > 1e-12 * covariance[row][row] ? Math.sqrt(rest) : 0;
                } else if (root[column][column] > 0) {
                    root[row][column] = rest / root[column][column];
                }
            }
        }
        return new JointEstimate(
                Arrays.stream(estimates).boxed().toList(),
                Arrays.stream(root)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList(),
                degreesOfFreedom);
    }
}

package io.tailwater.study.internal.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** A normal distribution of states, with the steps of a Kalman filter. It starts with every state known to be 0. */
final class Gaussian {
    /** A weighted sum of some states. */
    static final class Sum {
        static final Sum NONE = new Sum(new int[0], new double[0]);

        private final int[] states;
        private final double[] weights;

        Sum(int[] states, double[] weights) {
            this.states = states;
            this.weights = weights;
        }

        Sum plus(int state, double weight) {
            return plus(new Sum(new int[] {state}, new double[] {weight}), 1);
        }

        Sum plus(Sum other, double factor) {
            int[] all = Arrays.copyOf(states, states.length + other.states.length);
            double[] by = Arrays.copyOf(weights, all.length);
            for (int i = 0; i < other.states.length; i++) {
                all[states.length + i] = other.states[i];
                by[states.length + i] = factor * other.weights[i];
            }
            return new Sum(all, by);
        }

        double of(double[] values) {
            double sum = 0;
            for (int i = 0; i < states.length; i++) {
                sum += weights[i] * values[states[i]];
            }
            return sum;
        }
    }

    /** A function of the states, by its value at their means and its slopes there. */
    record Tangent(double value, Sum slopes) {
        Tangent plus(Tangent other, double factor) {
            return new Tangent(value + factor * other.value, slopes.plus(other.slopes, factor));
        }
    }

    private static final double ROOT_2 = Math.sqrt(2);
    private static final double LN_2_PI = StrictMath.log(2 * Math.PI);
    /** A normal tail is taken no further out than this many sds, past which it would round to 0. */
    private static final double FARTHEST = 30;

    final double[] mean;
    final double[][] covariance;

    Gaussian(int size) {
        mean = new double[size];
        covariance = new double[size][size];
    }

    Tangent linear(Sum sum) {
        return new Tangent(sum.of(mean), sum);
    }

    double variance(Sum sum) {
        return sum.of(withEach(sum));
    }

    /** Makes a state independent of all others. */
    void reset(int state, double value, double variance) {
        set(state, new Tangent(value, Sum.NONE), variance);
    }

    /** Makes a state a function of the states as they were, plus noise of this variance. */
    void set(int state, Tangent function, double noise) {
        set(state, List.of(function));
        covariance[state][state] += noise;
    }

    /** The same for neighboring states at once, without noise. */
    void set(int first, List<Tangent> functions) {
        double[][] rows = new double[functions.size()][];
        Arrays.setAll(rows, i -> withEach(functions.get(i).slopes));
        double[] among = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                among[j] = functions.get(j).slopes.of(rows[i]);
            }
            System.arraycopy(among, 0, rows[i], first, rows.length);
            mean[first + i] = functions.get(i).value;
            for (int other = 0; other < mean.length; other++) {
                covariance[first + i][other] = rows[i][other];
                covariance[other][first + i] = rows[i][other];
            }
        }
    }

    /** Learns that a function plus noise of this variance had a value, and gives the log density of that. */
    double observe(Tangent function, double noise, double value) {
        double[] with = withEach(function.slopes);
        double variance = function.slopes.of(with) + noise;
        double error = value - function.value;
        update(with, error / variance, 1 / variance);
        return -(LN_2_PI + FastMath.log(variance) + error * error / variance) / 2;
    }

    /** Learns that it was under a bound, by matching the moments of a truncated normal, and gives the log chance of that. */
    double observeUnder(Tangent function, double noise, double bound) {
        double[] with = withEach(function.slopes);
        double variance = function.slopes.of(with) + noise;
        double sd = Math.sqrt(variance);
        double z = Math.max(-FARTHEST, (bound - function.value) / sd);
        double chance = Erf.erfc(-z / ROOT_2) / 2;
        double hazard = FastMath.exp(-(LN_2_PI + z * z) / 2) / chance;
        update(with, -hazard / sd, hazard * (hazard + z) / variance);
        return FastMath.log(chance);
    }

    private void update(double[] with, double shift, double narrowing) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += shift * with[i];
            double[] row = covariance[i];
            double by = with[i];
            for (int j = 0; j < row.length; j++) {
                row[j] -= narrowing * (by * with[j]);
            }
        }
    }

    /** The covariance of a sum with each state. */
    private double[] withEach(Sum sum) {
        double[] with = new double[mean.length];
        for (int i = 0; i < sum.states.length; i++) {
            double[] row = covariance[sum.states[i]];
            double weight = sum.weights[i];
            for (int j = 0; j < with.length; j++) {
                with[j] += weight * row[j];
            }
        }
        return with;
    }
}

package io.tailwater.projection;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.projection.internal.draws.Quantiles;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Made-up years in which metrics keep their own distributions and vary together; Iman and Conover (1982). Each metric
 * takes evenly spaced quantiles of its distribution, paired so that their normal scores have the wanted correlations.
 */
public final class SyntheticYears {
    public static final int COUNT = 2000;

    private SyntheticYears() {}

    /**
     * An environment of {@link #COUNT} years. It is the same for every seed.
     *
     * @param correlations of the metrics, in the order of the map
     */
    public static Environment of(Map<String, Distribution> metrics, double[][] correlations) {
        List<String> names = List.copyOf(metrics.keySet());
        RealMatrix scores = shuffledScores(names.size());
        if (names.size() > 1) {
            RealMatrix accidental = root(new PearsonsCorrelation(scores).getCorrelationMatrix());
            RealMatrix wanted = root(new Array2DRowRealMatrix(correlations));
            scores = scores.multiply(
                    wanted.multiply(MatrixUtils.inverse(accidental)).transpose());
        }
        Map<String, List<Double>> years = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            double[] rising = Quantiles.of(requireNonNull(metrics.get(names.get(i))), COUNT);
            years.put(
                    names.get(i),
                    Arrays.stream(new NaturalRanking().rank(scores.getColumn(i)))
                            .mapToObj(rank -> rising[(int) rank - 1])
                            .toList());
        }
        return new Environment(years, Map.of());
    }

    /** The correlations of some metrics' normal scores in the same years. One that never varies has none. */
    public static double[][] correlationsOf(List<List<Double>> metrics) {
        double[][] scores = metrics.stream()
                .map(values -> Arrays.stream(new NaturalRanking().rank(Lanes.of(values)))
                        .map(rank -> Quantiles.standardNormal((rank - 0.5) / values.size()))
                        .toArray())
                .toArray(double[][]::new);
        double[][] correlations = new double[scores.length][scores.length];
        for (int i = 0; i < scores.length; i++) {
            correlations[i][i] = 1;
            for (int j = 0; j < i; j++) {
                double r = new PearsonsCorrelation().correlation(scores[i], scores[j]);
                correlations[i][j] = Double.isNaN(r) ? 0 : r;
                correlations[j][i] = correlations[i][j];
            }
        }
        return correlations;
    }

    private static RealMatrix shuffledScores(int metrics) {
        Draws draws = new Draws(0, "synthetic years");
        draws.startBlock(0);
        double[] column = Quantiles.of(new Distribution.Normal(0, 1), COUNT);
        RealMatrix scores = new Array2DRowRealMatrix(COUNT, metrics);
        for (int metric = 0; metric < metrics; metric++) {
            for (int i = COUNT - 1; i > 0; i--) {
                int other = (int) (draws.uniform() * (i + 1));
                double kept = column[i];
                column[i] = column[other];
                column[other] = kept;
            }
            scores.setColumn(metric, column);
        }
        return scores;
    }

    /** A little is added to the diagonal, so that a correlation of exactly 1 can be asked for. */
    private static RealMatrix root(RealMatrix correlations) {
        RealMatrix nudge = MatrixUtils.createRealIdentityMatrix(correlations.getRowDimension());
        try {
            return new CholeskyDecomposition(correlations.add(nudge.scalarMultiply(1e-8))).getL();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new InputException("these correlations cannot all hold at once: two metrics that each follow a third"
                    + " closely must follow each other too. Weaken some, or give those that are missing.");
        }
    }
}

package io.tailwater.study.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * One model of those that are averaged: which metrics act and how, and a draw of its variances from their priors.
 * Whatever enters linearly is no part of it, since the filter integrates that out. Sds are on the log scale.
 */
record Candidate(Effects effects, Variances variances) {
    /**
     * How flow acts.
     *
     * @param metrics the positions of those that have an effect
     * @param carried whether it moves the level, which lasts, and not the one year class alone
     */
    record Effects(List<Integer> metrics, boolean carried, double logPrior) {}

    /**
     * All that is drawn.
     *
     * @param persistence the share of the level that is left a year later
     * @param keptStrength the share of a year class's log strength that it keeps past the youngest age, when crowding tells most
     * @param slopeSd the prior sd of the effect of one sd of a metric
     * @param steepnessShare the quantile of the steepness, if that is not known
     * @param sharedError the share of a survey's variance that is common to its ages
     * @param ageWalkSd of the yearly steps in how many of a year class live to be caught at each age past the youngest
     * @param observationSd of each series
     * @param shares the quantiles of the priors that all these are
     */
    record Variances(
            double persistence,
            double driftSd,
            double levelSd,
            double yearClassSd,
            double slopeSd,
            double survivalSd,
            double keptStrength,
            double steepnessShare,
            double sharedError,
            double ageWalkSd,
            List<Double> observationSd,
            List<Double> shares) {
        private static final int OF_PROCESS = 10;
        private static final double DRIFT_SD = 0.07;

        /** Points that fill the priors evenly, by a Sobol sequence. There should be a power of two of them. */
        static List<Variances> spread(int points, int series) {
            SobolSequenceGenerator sequence = new SobolSequenceGenerator(OF_PROCESS + series);
            return Stream.generate(sequence::nextVector)
                    .limit(points)
                    .map(corner -> at(
                            Arrays.stream(corner)
                                    .map(share -> share + 0.5 / points)
                                    .toArray(),
                            series))
                    .toList();
        }

        /** The sequence is most even in its first dimensions, so those go to what every model has. */
        static Variances at(double[] shares, int series) {
            double[] rest = Arrays.copyOfRange(shares, series, shares.length);
            return new Variances(
                    Math.min(1, 1.25 * rest[2]),
                    rest[3] < 0.75 ? 0 : DRIFT_SD,
                    lognormal(0.15, 1, rest[0]),
                    lognormal(0.3, 1, rest[1]),
                    lognormal(0.5, 0.7, rest[4]),
                    lognormal(0.15, 1, rest[5]),
                    Math.min(1, 0.2 + 1.6 * rest[6]),
                    rest[7],
                    rest[8],
                    lognormal(0.07, 1, rest[9]),
                    Arrays.stream(shares, 0, series)
                            .mapToObj(share -> lognormal(0.25, 1, share))
                            .toList(),
                    Arrays.stream(shares).boxed().toList());
        }

        private static double lognormal(double median, double logSd, double share) {
            return median * StrictMath.exp(logSd * Math.sqrt(2) * Erf.erfInv(2 * share - 1));
        }
    }
}

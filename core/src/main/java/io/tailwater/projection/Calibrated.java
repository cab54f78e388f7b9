package io.tailwater.projection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A fit to monitoring series, as equally likely draws. Each couple of replicates takes one, and starts from its states.
 *
 * @param centers the value of each metric at which it adds nothing
 * @param youngestAge the first age that a series counts; a year class of an index does not change before it
 */
public record Calibrated(List<String> metrics, List<Double> centers, int youngestAge, List<Draw> draws) {
    /** It has either fish or an index. */
    public record Draw(
            YearClasses yearClasses,
            @Nullable Fish fish,
            @Nullable Index index) {
        private List<Double> start() {
            return fish != null
                    ? fish.stages
                    : IntStream.range(0, requireNonNull(index).logStrengths.size())
                            .mapToObj(age -> StrictMath.exp(
                                    requireNonNull(index).logStrengths.get(age) + index.logCatchabilities.get(age)))
                            .toList();
        }
    }

    /**
     * The log strength of a new year class is the mean, the level, the effects of flow and noise. Each year the mean moves by
     * the drift, and the level keeps a share of itself and takes noise of its own.
     *
     * @param carried whether the effects of flow enter the level, and so last as it does
     */
    public record YearClasses(
            List<Double> slopes,
            boolean carried,
            double mean,
            double drift,
            double level,
            double persistence,
            double levelSd,
            double yearClassSd) {}

    /**
     * A population, whose recruits are multiplied by that strength.
     *
     * @param capacity the equilibrium of its density dependence, as a multiple of the plan's. The mean moves this, and is
     *     then no part of the strength
     * @param steepness null without density dependence
     */
    public record Fish(
            List<Double> stages, double capacity, @Nullable Double steepness) {}

    /**
     * An index, whose stages are the ages from 0. Each is e to the power of its year class's strength plus its catchability.
     *
     * @param keptStrength the share of its log strength that a year class keeps as it leaves the youngest age
     * @param ageWalkSd of the yearly steps in the catchability of each age past the youngest
     */
    public record Index(
            List<Double> logStrengths,
            List<Double> logCatchabilities,
            double keptStrength,
            double survivalSd,
            double ageWalkSd) {}

    /** The median of each stage in year 0. */
    public List<Double> medianStart() {
        List<List<Double>> starts = draws.stream().map(Draw::start).toList();
        return IntStream.range(0, starts.get(0).size())
                .mapToObj(stage -> StatUtils.percentile(
                        starts.stream().mapToDouble(start -> start.get(stage)).toArray(), 50))
                .toList();
    }

    /** Whether what is projected is an index, and not fish. */
    public boolean projectsIndex() {
        return draws.get(0).index() != null;
    }
}

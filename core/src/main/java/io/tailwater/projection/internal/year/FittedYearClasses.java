package io.tailwater.projection.internal.year;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.Calibrated;
import io.tailwater.projection.Environment;
import io.tailwater.projection.internal.draws.Cost;
import io.tailwater.projection.internal.draws.DemographicChance;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Exponential;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The year classes of a {@link Calibrated} fit, in place of {@link YearClassStrength}. An index has no matrix, so there its
 * year classes are the whole population, and are set once the empty matrix has acted.
 */
record FittedYearClasses(PopulationPlan plan) implements YearlyProcess {
    private static final int LANES = Kernel.LANES;
    /** A log is held within this, so that a drift over centuries neither overflows nor has its lane rescaled. */
    private static final double FARTHEST = 100;

    @Override
    public boolean applies() {
        return plan.dynamics().calibrated() != null;
    }

    @Override
    public Phase phase() {
        return fit().projectsIndex() ? Phase.STOCKING : Phase.YEAR_CLASS;
    }

    @Override
    public long cost() {
        long ages = fit().projectsIndex() ? plan.model().stages() : 0;
        return Cost.ofNanos(20 + 3.0 * fit().metrics().size() + 5 * ages)
                + (2 + 2 * ages) * Cost.NORMAL
                + (1 + ages) * Cost.EXP;
    }

    @Override
    public long startCost() {
        return Cost.ofNanos(20 + 10.0 * plan.model().stages());
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public Step start(List<Population> populations) {
        return new Replicates(fit(), plan.effects().environment(), populations.get(plan.position()));
    }

    private Calibrated fit() {
        return requireNonNull(plan.dynamics().calibrated());
    }

    private static final class Replicates implements Step {
        private final Calibrated fit;
        private final Population population;
        private final double[] usualFlows;
        private final Draws choice;
        private final Draws noise;
        private final Calibrated.Draw[] draws = new Calibrated.Draw[LANES];
        private final double[] level = new double[LANES];
        private final double[] flow = new double[LANES];
        private final double[] shocks = new double[LANES];
        private final double[] luck = new double[LANES];
        private final double[][] strengths;
        private final double[][] catchabilities;

        Replicates(Calibrated fit, Environment river, Population population) {
            this.fit = fit;
            this.population = population;
            usualFlows = fit.metrics().stream()
                    .mapToDouble(metric -> StatUtils.mean(Lanes.of(river.values(metric))))
                    .toArray();
            catchabilities = new double[fit.projectsIndex() ? population.fish.length : 0][LANES];
            choice = population.streams.of("calibration");
            noise = population.streams.of("fitted year classes");
            strengths = fit.projectsIndex()
                    ? new double[population.fish.length][LANES]
                    : new double[][] {population.yearClassStrength};
        }

        @Override
        public void startBlock() {
            for (int lane = 0; lane < LANES; lane++) {
                draws[lane] = lane % 2 == 1
                        ? draws[lane - 1]
                        : fit.draws().get((int) (choice.uniform() * fit.draws().size()));
                level[lane] = draws[lane].yearClasses().level();
                Calibrated.Fish fish = draws[lane].fish();
                for (int stage = 0; stage < population.fish.length; stage++) {
                    if (fish == null) {
                        strengths[stage][lane] = index(lane).logStrengths().get(stage);
                        catchabilities[stage][lane] =
                                index(lane).logCatchabilities().get(stage);
                    } else {
                        population.fish[stage][lane] = fish.stages().get(stage);
                    }
                }
                if (fish != null && fish.steepness() != null) {

                    population.matrices.steepness[lane] = fish.steepness();
                }
            }
            if (fit.projectsIndex()) {
                showIndex();
            }
            if (population.chance != null) {
                DemographicChance.round(population.fish);
            }
            population.count();
        }

        @Override
        public void act(Year year) {
            for (int age = strengths.length - 1; age > 0; age--) {
                noise.normal(0, 1, shocks);
                noise.normal(0, 1, luck);
                for (int lane = 0; lane < LANES; lane++) {
                    double before = strengths[age - 1][lane];
                    catchabilities[age][lane] +=
                            age > fit.youngestAge() ? index(lane).ageWalkSd() * luck[lane] : 0;
                    strengths[age][lane] = age > fit.youngestAge()
                            ? (age == fit.youngestAge() + 1 ? index(lane).keptStrength() : 1) * before
                                    + index(lane).survivalSd() * shocks[lane]
                            : before;
                }
            }
            sumFlows(year.flowEffects());
            noise.normal(0, 1, shocks);
            noise.normal(0, 1, luck);
            for (int lane = 0; lane < LANES; lane++) {
                Calibrated.YearClasses drawn = draws[lane].yearClasses();
                level[lane] = drawn.persistence() * level[lane]
                        + drawn.levelSd() * shocks[lane]
                        + (drawn.carried() ? flow[lane] : 0);
                double mean = bounded(drawn.mean() + drawn.drift() * year.number());
                Calibrated.Fish fish = draws[lane].fish();
                if (fish != null && fish.steepness() != null) {
                    population.capacity[lane] = fish.capacity() * Exponential.of(mean);
                    mean = 0;
                }
                double log = mean + level[lane] + (drawn.carried() ? 0 : flow[lane]) + drawn.yearClassSd() * luck[lane];
                strengths[0][lane] = bounded(log);
            }
            if (fit.projectsIndex()) {
                showIndex();
            } else {
                population.kernel.exp(strengths[0]);
            }
        }

        /** Without effects of flow, each metric is at its mean. */
        private void sumFlows(boolean flowEffects) {
            Arrays.fill(flow, 0);
            for (int metric = 0; metric < usualFlows.length; metric++) {
                double[] values =
                        flowEffects ? population.flows.of(fit.metrics().get(metric)) : Lanes.filled(usualFlows[metric]);
                double center = fit.centers().get(metric);
                for (int lane = 0; lane < LANES; lane++) {
                    flow[lane] += draws[lane].yearClasses().slopes().get(metric) * (values[lane] - center);
                }
            }
        }

        private static double bounded(double log) {
            return Math.max(-FARTHEST, Math.min(FARTHEST, log));
        }

        private void showIndex() {
            for (int age = 0; age < strengths.length; age++) {
                for (int lane = 0; lane < LANES; lane++) {
                    population.fish[age][lane] = strengths[age][lane] + catchabilities[age][lane];
                }
                population.kernel.exp(population.fish[age]);
            }
        }

        private Calibrated.Index index(int lane) {
            return requireNonNull(draws[lane].index());
        }
    }
}

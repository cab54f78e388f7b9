package io.tailwater.projection;

import io.tailwater.InputException;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.PopulationMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Elasticities of stochastic lambda along simulated sequences of matrices; Tuljapurkar (1990). An entry's
 * share of a year is v_i a_ij n_j / (v . A n), where n comes from the start and v from the end. The last year's v is
 * the reproductive value of the mean matrix.
 *
 * <p>Every year's fish must be kept for the way back, so they are taken from the first block alone.
 */
final class StochasticElasticities {
    private static final int LANES = Kernel.LANES;
    /** The limit on years x stages, which is 40 MB. */
    private static final int LARGEST = 10_000;
    /** The limit on years x entries. */
    private static final int MOST_WORK = 2_000_000;

    private static final int LARGEST_MATRIX = 50;

    /** What the way back needs of a year. */
    private static final class Year {
        /** At its start, after its losses. */
        final double[][] fish;

        final double[] young;
        final double[] @Nullable [] factors;
        final double[] multipliers;

        /** Takes a block through the year. */
        Year(FullBlock block, int year) {
            fish = Arrays.stream(block.fish).map(double[]::clone).toArray(double[][]::new);
            young = block.young.clone();
            block.advance(year);
            multipliers = block.multipliers.clone();
            factors = new double[fish.length][];
            for (int stage = 0; stage < fish.length; stage++) {
                double[] lanes = block.losses.on(stage);
                if (lanes != null) {
                    factors[stage] = lanes.clone();
                    Lanes.multiply(fish[stage], lanes);
                }
            }
        }
    }

    private final FullBlock block;
    private final Rates rates;
    private final int stages;
    private final double[][] value;
    private final double[][] earlierValue;
    private final double[] youngValue = new double[LANES];
    private final double[] recruitValue = new double[LANES];
    private final double[] weights = new double[LANES];
    private final double[] scratch = new double[LANES];
    /** The transitions by row, then each stage's recruits, then age 0. */
    private final double[] sums;

    private StochasticElasticities(ProjectionPlan plan, FullBlock block) {
        this.block = block;
        rates = block.rates;
        stages = plan.model().stages();
        value = EigenAnalysis.of(plan.model().whole()).reproductiveValue().stream()
                .map(Lanes::filled)
                .toArray(double[][]::new);
        earlierValue = new double[stages][LANES];
        for (int lane = 0; block.hasAgeZero() && lane < LANES; lane++) {
            youngValue[lane] = value[0][lane] / rates.lambda[lane];
        }
        sums = new double[stages * stages + stages + 1];
    }

    /** The sums that {@link #result} reads; none if growth depends on abundance or the projection is too large. */
    static double[] of(ProjectionPlan plan, Scenario scenario, Kernel kernel) {
        Actions actions = scenario.actions();
        boolean isLinear = plan.dynamics().density() == null
                && actions.stockings().isEmpty()
                && actions.removals().stream().allMatch(removal -> removal.number() == 0);
        if (!isLinear || plan.years() * plan.model().stages() > LARGEST) {
            return new double[0];
        }
        FullBlock block = new FullBlock(plan.with(plan.dynamics().withoutDemographicChance()), scenario, kernel);
        if ((long) block.rates.entries.size() * plan.years() > MOST_WORK) {
            return new double[0];
        }
        block.startBlock(0, plan.replicatesIn(0));
        List<Year> years = new ArrayList<>();
        for (int year = 1; year <= plan.years(); year++) {
            years.add(new Year(block, year));
        }
        try {
            StochasticElasticities backward = new StochasticElasticities(plan, block);
            for (int year = plan.years(); year >= 1; year--) {
                block.rates.enter(year);
                backward.stepBack(years.get(year - 1));
            }
            return backward.sums;
        } catch (InputException withoutReproductiveValue) {
            return new double[0];
        }
    }

    private void stepBack(Year year) {
        Lanes.product(value[0], year.multipliers, recruitValue);
        double[] eggValue = block.hasAgeZero() ? youngValue : recruitValue;
        weigh(year, eggValue);
        for (int entry = 0; entry < rates.entries.size(); entry++) {
            Rates.Entry place = rates.entries.get(entry);
            Lanes.product(value[place.to()], rates.transition(entry), scratch);
            sums[place.to() * stages + place.from()] += share(scratch, year.fish[place.from()]);
        }
        for (int stage = 0; stage < stages; stage++) {
            if (rates.breeds[stage]) {
                Lanes.product(eggValue, rates.recruits(stage), scratch);
                sums[stages * stages + stage] += share(scratch, year.fish[stage]);
            }
        }
        sums[sums.length - 1] += share(recruitValue, year.young);
        carryBack(year);
    }

    /** Finds v'A, and each lane's 1 / (v'A n). */
    private void weigh(Year year, double[] eggValue) {
        for (int stage = 0; stage < stages; stage++) {
            Lanes.product(eggValue, rates.recruits(stage), earlierValue[stage]);
        }
        for (int entry = 0; entry < rates.entries.size(); entry++) {
            Rates.Entry place = rates.entries.get(entry);
            Lanes.addProduct(earlierValue[place.from()], value[place.to()], rates.transition(entry));
        }
        Lanes.product(recruitValue, year.young, weights);
        for (int stage = 0; stage < stages; stage++) {
            Lanes.addProduct(weights, earlierValue[stage], year.fish[stage]);
        }
        invert(weights);
    }

    private void carryBack(Year year) {
        Arrays.fill(weights, 0);
        for (int stage = 0; stage < stages; stage++) {
            double[] factors = year.factors[stage];
            if (factors != null) {
                Lanes.multiply(earlierValue[stage], factors);
            }
            Lanes.addScaled(weights, 1, earlierValue[stage]);
        }
        invert(weights);
        for (int stage = 0; stage < stages; stage++) {
            Lanes.product(earlierValue[stage], weights, value[stage]);
        }
        Lanes.product(recruitValue, weights, youngValue);
    }

    /** A lane with nothing in it gets no weight. */
    private static void invert(double[] lanes) {
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = lanes[lane] >= Double.MIN_NORMAL ? 1 / lanes[lane] : 0;
        }
    }

    private double share(double[] worth, double[] fish) {
        double sum = 0;
        for (int lane = 0; lane < block.bundle.replicates; lane++) {
            sum += worth[lane] * fish[lane] * weights[lane];
        }
        return sum;
    }

    static ScenarioResult.@Nullable Elasticities result(ProjectionPlan plan, double[] sums) {
        double total = StatUtils.sum(sums);
        if (sums.length == 0 || !(total > 0 && total < Double.POSITIVE_INFINITY)) {
            return null;
        }
        int stages = plan.model().stages();
        double[][] matrix = new double[stages][stages];
        double[] survival = new double[stages];
        for (int i = 0; i < stages * stages; i++) {
            matrix[i / stages][i % stages] = sums[i] / total;
            survival[i % stages] += sums[i] / total;
        }
        double[] recruitment = new double[stages];
        Arrays.setAll(recruitment, stage -> sums[stages * stages + stage] / total);
        Arrays.setAll(matrix[0], stage -> matrix[0][stage] + recruitment[stage]);
        return new ScenarioResult.Elasticities(
                plan.replicatesIn(0),
                Arrays.stream(recruitment).boxed().toList(),
                Arrays.stream(survival).boxed().toList(),
                plan.dynamics().ageZeroLambda() == null ? null : sums[sums.length - 1] / total,
                stages > LARGEST_MATRIX ? null : PopulationMatrix.of(matrix).rows());
    }
}

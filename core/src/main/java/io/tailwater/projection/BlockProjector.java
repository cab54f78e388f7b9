package io.tailwater.projection;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;

/**
 * Projects blocks of one scenario on one thread, and adds them to a summary. It allocates nothing from year to year.
 *
 * <p>A replicate that nears the limits of a double is rescaled by a power of two, which loses no digit, so its growth
 * rate stays right however far it rises or falls.
 */
final class BlockProjector {
    private static final int LANES = Kernel.LANES;
    private static final double LARGE = 0x1p200;
    private static final double SMALL = 0x1p-200;
    private static final double LN_2 = StrictMath.log(2);

    private final ProjectionPlan plan;
    private final Kernel kernel;
    private final Bands bands;
    private final RecruitmentDraws recruitment;
    private final SurvivalDraws survival;
    private final ScenarioSummary summary;
    private final double threshold;
    private final double initialTotal;

    private final double[][] fish;
    /** What each stage receives through entries off the two diagonals. */
    private final double[][] inflow;

    private final double[] multipliers = new double[LANES];
    private final double[] totals = new double[LANES];
    private final double[] reported = new double[LANES];
    /** A lane's true numbers are its fish times two to this power. */
    private final int[] scale = new int[LANES];

    private final boolean[] extinct = new boolean[LANES];
    private final BlockExtent extent = new BlockExtent();
    private boolean rescaled;

    BlockProjector(ProjectionPlan plan, Scenario scenario, Kernel kernel) {
        this.plan = plan;
        this.kernel = kernel;
        bands = new Bands(plan.model());
        recruitment = new RecruitmentDraws(plan, scenario, kernel);
        survival = new SurvivalDraws(plan, scenario);
        summary = new ScenarioSummary(plan.years());
        threshold = Objects.requireNonNullElse(plan.quasiExtinction(), 0.0);
        initialTotal = plan.initialTotal();
        fish = new double[plan.model().stages()][LANES];
        inflow = new double[bands.others.isEmpty() ? 0 : fish.length][LANES];
    }

    ScenarioSummary summary() {
        return summary;
    }

    /** Every lane is computed, but only the block's own replicates are counted. */
    void project(int block) {
        int replicates = plan.replicatesIn(block);
        recruitment.startBlock(block);
        survival.startBlock(block);
        for (int stage = 0; stage < fish.length; stage++) {
            Arrays.fill(fish[stage], plan.initial().get(stage));
        }
        Arrays.fill(scale, 0);
        Arrays.fill(extinct, initialTotal < threshold);
        rescaled = false;
        summary.addExtinctions(0, initialTotal < threshold ? replicates : 0);
        for (int year = 1; year <= plan.years(); year++) {
            step(year);
            record(year, replicates);
        }
        recordGrowth(replicates);
    }

    private void step(int year) {
        recruitment.draw(year, multipliers);
        survival.apply(fish);
        for (double[] stage : inflow) {
            Arrays.fill(stage, 0);
        }
        for (int i = 0; i < bands.others.size(); i++) {
            Bands.Entry entry = bands.others.get(i);
            PlainKernel.addScaled(inflow[entry.to()], entry.value(), fish[entry.from()]);
        }
        kernel.step(bands, fish, multipliers, totals);
        for (int stage = 0; stage < inflow.length; stage++) {
            PlainKernel.addScaled(fish[stage], 1, inflow[stage]);
            PlainKernel.addScaled(totals, 1, inflow[stage]);
        }
    }

    private void record(int year, int replicates) {
        double[] abundance = totals;
        measure(totals, replicates);
        if (rescaled || extent.min < SMALL || extent.max > LARGE) {
            rescale(replicates);
            abundance = reported;
            measure(reported, replicates);
        }
        summary.addAbundance(year, abundance, replicates, extent);
        if (extent.min < threshold) {
            int newlyExtinct = 0;
            for (int lane = 0; lane < replicates; lane++) {
                boolean under = abundance[lane] < threshold;
                newlyExtinct += under && !extinct[lane] ? 1 : 0;
                extinct[lane] |= under;
            }
            summary.addExtinctions(year, newlyExtinct);
        }
    }

    private void measure(double[] values, int replicates) {
        if (replicates == LANES) {
            kernel.measure(values, extent);
        } else {
            extent.measure(values, replicates);
        }
    }

    private void rescale(int replicates) {
        rescaled = true;
        for (int lane = 0; lane < replicates; lane++) {
            double total = totals[lane];
            if (total > LARGE || (total < SMALL && total > 0)) {
                int power = Math.getExponent(total);
                for (double[] stage : fish) {
                    stage[lane] = Math.scalb(stage[lane], -power);
                }
                totals[lane] = Math.scalb(total, -power);
                scale[lane] += power;
            }
            reported[lane] = Math.scalb(totals[lane], scale[lane]);
        }
    }

    /** A replicate's growth rate is ln(N_T / N_0) / T. */
    private void recordGrowth(int replicates) {
        double sum = 0;
        for (int lane = 0; lane < replicates; lane++) {
            reported[lane] = (FastMath.log(totals[lane] / initialTotal) + scale[lane] * LN_2) / plan.years();
            sum += reported[lane];
        }
        kernel.exp(reported);
        for (int lane = 0; lane < replicates; lane++) {
            reported[lane] = totals[lane] == 0 ? 0 : reported[lane];
        }
        measure(reported, replicates);
        summary.addGrowth(sum, reported, replicates, extent);
    }
}

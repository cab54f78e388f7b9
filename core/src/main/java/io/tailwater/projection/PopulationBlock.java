package io.tailwater.projection;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * The replicates of one {@link Bundle} of one scenario, side by side, as they go from year to year. It allocates nothing
 * from year to year.
 *
 * <p>A replicate that nears the limits of a double is rescaled by a power of two, which loses no digit, so its growth
 * rate stays right however far it rises or falls.
 */
abstract sealed class PopulationBlock permits PapersBlock, FullBlock {
    static final int LANES = Kernel.LANES;
    /** Totals that differ by a smaller share than this differ by rounding alone. */
    static final double TIE = 1e-9;

    static final double LARGE = 0x1p200;
    static final double SMALL = 0x1p-200;
    static final double LN_2 = StrictMath.log(2);

    final Kernel kernel;
    final Bundle bundle;
    final Streams streams;
    final double[][] fish;
    /** Each lane's counted fish. */
    final double[] totals;
    /** A lane's true numbers are its fish times two to this power. */
    final int[] scale;
    /** Of {@link #abundance}. */
    final BlockExtent extent;
    /** Each lane's lowest true total, from the start on. */
    final double[] lowest;

    boolean rescaled;

    private final double[] unscaled;
    private final Mark start;

    /** Each lane's total in some year, to measure growth from. */
    static final class Mark {
        private final double[] totals;
        private final int[] scale;

        Mark(int lanes) {
            totals = new double[lanes];
            scale = new int[lanes];
        }
    }

    PopulationBlock(ProjectionPlan plan, Kernel kernel) {
        this.kernel = kernel;
        bundle = new Bundle(kernel);
        streams = new Streams(plan.seed(), kernel);
        fish = newStages(plan.model().stages());
        totals = kernel.newLanes();
        lowest = kernel.newLanes();
        unscaled = kernel.newLanes();
        scale = new int[bundle.lanes];
        extent = new BlockExtent(kernel.width());
        start = new Mark(bundle.lanes);
    }

    /** Only the papers' model can be projected by a kernel that is wider than one block. */
    static boolean isPapers(ProjectionPlan plan, Scenario scenario) {
        return plan.dynamics().equals(Dynamics.NONE) && scenario.actions().equals(Actions.NONE);
    }

    static PopulationBlock of(ProjectionPlan plan, Scenario scenario, Kernel kernel) {
        return isPapers(plan, scenario)
                ? new PapersBlock(plan, scenario, kernel)
                : new FullBlock(plan, scenario, kernel);
    }

    final double[][] newStages(int stages) {
        return Stream.generate(kernel::newLanes).limit(stages).toArray(double[][]::new);
    }

    /** Sets the fish and totals to those of year 0. */
    abstract void populate();

    /** Moves the fish and totals on by a year, rescales them if need be, and measures the abundance. */
    abstract void step(int year);

    /** Starts on so many replicates, from the first of a block on. */
    final void startBlock(int block, int replicates) {
        bundle.hold(replicates);
        streams.startBlock(block);
        Arrays.fill(scale, 0);
        rescaled = false;
        populate();
        measureAbundance();
        mark(start);
        System.arraycopy(abundance(), 0, lowest, 0, bundle.lanes);
    }

    /** Years must come in order. */
    final void advance(int year) {
        step(year);
        kernel.lower(lowest, abundance());
    }

    /** Each lane's true total, which may be infinite. */
    final double[] abundance() {
        return rescaled ? unscaled : totals;
    }

    final void measureAbundance() {
        if (rescaled) {
            System.arraycopy(totals, 0, unscaled, 0, bundle.lanes);
            unscale(unscaled);
        }
        bundle.measure(abundance(), extent);
    }

    /** Turns sums of the lanes' fish into true numbers. */
    final void unscale(double[] values) {
        for (int lane = 0; rescaled && lane < bundle.lanes; lane++) {
            if (scale[lane] != 0) {
                values[lane] = Math.scalb(values[lane], scale[lane]);
            }
        }
    }

    /** Moves a power of two out of a lane's fish and into its scale. */
    final void rescale(int lane, int power) {
        for (double[] stage : fish) {
            stage[lane] = Math.scalb(stage[lane], -power);
        }
        totals[lane] = Math.scalb(totals[lane], -power);
        scale[lane] += power;
        rescaled = true;
    }

    final void mark(Mark mark) {
        for (int lane = 0; lane < bundle.lanes; lane++) {
            // Growth from no fish, which only stocking brings about, is measured from one.
            mark.totals[lane] = totals[lane] == 0 ? 1 : totals[lane];
            mark.scale[lane] = totals[lane] == 0 ? 0 : scale[lane];
        }
    }

    /** Each replicate's ln(N_T / N_0) / T. */
    final void logGrowth(int years, double[] rates) {
        logGrowth(start, years, rates);
    }

    /** In three loops, so that the first and last can be vectorized. */
    final void logGrowth(Mark since, int years, double[] rates) {
        int lanes = bundle.lanes;
        for (int lane = 0; lane < lanes; lane++) {
            rates[lane] = totals[lane] / since.totals[lane];
        }
        for (int lane = 0; lane < lanes; lane++) {
            rates[lane] = FastMath.log(rates[lane]) + (scale[lane] - since.scale[lane]) * LN_2;
        }
        double span = years;
        for (int lane = 0; lane < lanes; lane++) {
            rates[lane] /= span;
        }
    }

    /** The growth rates of their logs; 0 for a replicate with no fish. */
    final void lambdas(double[] logGrowth, double[] lambdas) {
        System.arraycopy(logGrowth, 0, lambdas, 0, bundle.lanes);
        kernel.exp(lambdas);
        for (int lane = 0; lane < bundle.lanes; lane++) {
            lambdas[lane] = totals[lane] == 0 ? 0 : lambdas[lane];
        }
    }

    /** A lane's total as a multiple of that at the start. */
    final double sinceStart(int lane) {
        double ratio = totals[lane] / start.totals[lane];
        return rescaled ? Math.scalb(ratio, scale[lane] - start.scale[lane]) : ratio;
    }
}

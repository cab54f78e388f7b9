package io.tailwater.projection.internal.loop;

import io.tailwater.projection.internal.kernel.BlockExtent;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.kernel.MatrixBands;
import io.tailwater.projection.internal.population.PopulationBlock;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.Arrays;
import java.util.List;

/**
 * The loop of the papers' model: one population and one matrix, whose recruits vary with flow and whose columns vary by
 * survival rules. Those processes are joined into one pass of the kernel, which may take several blocks at once.
 */
final class FastLoop implements YearLoop {
    private final PopulationBlock population;
    private final Kernel kernel;
    private final MatrixBands bands;
    private final RecruitmentDraws recruitment;
    private final SurvivalDraws survival;

    /** The stages that entries off the two diagonals lead to, in order, and what each receives through them. */
    private final int[] receivers;

    private final double[][] inflow;
    private final double[] multipliers;

    FastLoop(PopulationPlan plan, Kernel kernel) {
        this.kernel = kernel;
        population = new PopulationBlock(plan, kernel);
        bands = plan.bands();
        recruitment = new RecruitmentDraws(plan, population.streams, kernel);
        survival = new SurvivalDraws(plan, population.streams, kernel);
        receivers = bands.others.stream()
                .mapToInt(MatrixBands.Entry::to)
                .distinct()
                .sorted()
                .toArray();
        inflow = kernel.newStages(receivers.length);
        multipliers = kernel.newLanes();
    }

    @Override
    public List<PopulationBlock> populations() {
        return List.of(population);
    }

    @Override
    public void startBlock(int block, int replicates) {
        population.startBlock(block, replicates);
        population.markStart();
    }

    @Override
    public void advance(int year) {
        double[][] fish = population.fish;
        double[] totals = population.totals;
        recruitment.draw(year, multipliers);
        survival.apply(fish);
        for (double[] stage : inflow) {
            Arrays.fill(stage, 0);
        }
        for (int i = 0; i < bands.others.size(); i++) {
            MatrixBands.Entry entry = bands.others.get(i);
            Lanes.addScaled(inflow[Arrays.binarySearch(receivers, entry.to())], entry.value(), fish[entry.from()]);
        }
        kernel.step(bands, fish, multipliers, totals);
        for (int i = 0; i < receivers.length; i++) {
            Lanes.addScaled(fish[receivers[i]], 1, inflow[i]);
            Lanes.addScaled(totals, 1, inflow[i]);
        }
        measure();
        population.trackLowest();
    }

    private void measure() {
        BlockExtent extent = population.extent;
        // Lanes that are not counted stay in range too, since the kernel's stand-ins for stages must stay zero.
        kernel.measure(population.totals, extent);
        if (population.isRescaled() || extent.min() < PopulationBlock.SMALL || extent.max() > PopulationBlock.LARGE) {
            keepInRange();
        }
        if (population.isRescaled() || !population.batch.isFull()) {
            population.measureAbundance();
        }
    }

    private void keepInRange() {
        for (int lane = 0; lane < population.batch.lanes; lane++) {
            double total = population.totals[lane];
            if (total > PopulationBlock.LARGE || (total < PopulationBlock.SMALL && total > 0)) {
                population.rescale(lane, Math.getExponent(total));
            }
        }
    }
}

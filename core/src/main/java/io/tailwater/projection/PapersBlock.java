package io.tailwater.projection;

import java.util.Arrays;
import java.util.List;

/** A block under the papers' model: one matrix, whose recruits vary with flow and whose columns vary by survival rules. */
final class PapersBlock extends PopulationBlock {
    private final List<Double> initial;
    private final double initialTotal;
    private final Bands bands;
    private final RecruitmentDraws recruitment;
    private final SurvivalDraws survival;
    /** The stages that entries off the two diagonals lead to, in order, and what each receives through them. */
    private final int[] receivers;

    private final double[][] inflow;

    private final double[] multipliers;

    PapersBlock(ProjectionPlan plan, Scenario scenario, Kernel kernel) {
        super(plan, kernel);
        initial = plan.initial();
        initialTotal = plan.initialTotal();
        bands = new Bands(plan.model());
        recruitment = new RecruitmentDraws(plan, scenario, streams, kernel);
        survival = new SurvivalDraws(plan, scenario, streams, kernel);
        receivers = bands.others.stream()
                .mapToInt(Bands.Entry::to)
                .distinct()
                .sorted()
                .toArray();
        inflow = newStages(receivers.length);
        multipliers = kernel.newLanes();
    }

    @Override
    void populate() {
        for (int stage = 0; stage < fish.length; stage++) {
            Arrays.fill(fish[stage], initial.get(stage));
        }
        Arrays.fill(totals, initialTotal);
    }

    @Override
    void step(int year) {
        recruitment.draw(year, multipliers);
        survival.apply(fish);
        for (double[] stage : inflow) {
            Arrays.fill(stage, 0);
        }
        for (int i = 0; i < bands.others.size(); i++) {
            Bands.Entry entry = bands.others.get(i);
            Lanes.addScaled(inflow[Arrays.binarySearch(receivers, entry.to())], entry.value(), fish[entry.from()]);
        }
        kernel.step(bands, fish, multipliers, totals);
        for (int i = 0; i < receivers.length; i++) {
            Lanes.addScaled(fish[receivers[i]], 1, inflow[i]);
            Lanes.addScaled(totals, 1, inflow[i]);
        }
        // Lanes that are not counted stay in range too, since the kernel's stand-ins for stages must stay zero.
        kernel.measure(totals, extent);
        if (rescaled || extent.min < SMALL || extent.max > LARGE) {
            keepInRange();
        }
        if (rescaled || !bundle.isFull()) {
            measureAbundance();
        }
    }

    private void keepInRange() {
        for (int lane = 0; lane < bundle.lanes; lane++) {
            double total = totals[lane];
            if (total > LARGE || (total < SMALL && total > 0)) {
                rescale(lane, Math.getExponent(total));
            }
        }
    }
}

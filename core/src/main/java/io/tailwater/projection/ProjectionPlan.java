package io.tailwater.projection;

import io.tailwater.InputException;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to project a study's scenarios, with nothing left to fit or look up.
 *
 * @param initial the fish in each stage at the start
 * @param quasiExtinction a replicate is extinct from the first year its total is under this; null for no such test
 */
public record ProjectionPlan(
        StageModel model,
        FlowEffects effects,
        List<Double> initial,
        int years,
        int replicates,
        long seed,
        @Nullable Double quasiExtinction,
        List<Scenario> scenarios) {
    public static final int MAX_YEARS = 1_000;
    public static final int MAX_REPLICATES = 1_000_000_000;
    /** The limit on replicates x years x stages x scenarios. */
    public static final double MAX_WORK = 1e13;

    /** Replicates are computed in blocks of this many. It is part of what a seed means, so it can never change. */
    public static final int BLOCK = 256;

    public ProjectionPlan {
        initial = List.copyOf(initial);
        scenarios = List.copyOf(scenarios);
        if (years < 1 || years > MAX_YEARS || replicates < 1 || replicates > MAX_REPLICATES) {
            throw new InputException("years must be from 1 to 1,000, and replicates from 1 to 1,000,000,000.");
        }
        if (initial.size() != model.stages()) {
            throw new IllegalArgumentException("There must be one initial number for each stage");
        }
        double work = (double) replicates * years * model.stages() * scenarios.size();
        if (work > MAX_WORK) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "replicates x years x stages x scenarios is %.2g, over the limit of %.0e. Use fewer replicates.",
                    work,
                    MAX_WORK));
        }
    }

    /** The number of blocks in each scenario. */
    public int blocks() {
        return (replicates + BLOCK - 1) / BLOCK;
    }

    /** The replicates of a block; only the last may be short. */
    public int replicatesIn(int block) {
        return Math.min(BLOCK, replicates - block * BLOCK);
    }

    /** The same plan with one scenario, given by its position. */
    public ProjectionPlan only(int scenario) {
        return new ProjectionPlan(
                model, effects, initial, years, replicates, seed, quasiExtinction, List.of(scenarios.get(scenario)));
    }

    /** The arithmetic of one block, in multiply-adds. */
    public long operationsPerBlock() {
        return (long) BLOCK
                * years
                * (new Bands(model).operations() + 10L * (1 + effects.slopes().size()));
    }

    double initialTotal() {
        return StatUtils.sum(initial.stream().mapToDouble(Double::doubleValue).toArray());
    }
}

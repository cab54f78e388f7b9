package io.tailwater.projection.internal.population;

import io.tailwater.projection.StageModel;
import io.tailwater.projection.Uncertainty;
import io.tailwater.projection.internal.draws.Streams;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The matrix of each lane of a block. An array that a method gives may be overwritten by the next call of that method. */
public abstract sealed class LaneMatrices permits ListedMatrices, DrawnMatrices {
    static final int LANES = Kernel.LANES;

    /** The place of a transition that is not always zero. */
    public record Entry(int to, int from) {}

    /** In the order of the stages that they lead from. */
    public final List<Entry> entries = new ArrayList<>();
    /** Whether each stage ever has recruits. */
    public final boolean[] breeds;

    /** Each lane's fish at the start, by stage. */
    final double[][] initial;
    /** The growth rate that sets the size of age 0 at the start. */
    public final double[] lambda = new double[LANES];
    /** The recruits of a year at equilibrium, and what the matrix makes of the eggs behind them. */
    public final double[] steadyRecruits = new double[LANES];

    public final double[] steadyPotential = new double[LANES];

    LaneMatrices(PopulationPlan plan) {
        StageModel model = plan.model();
        breeds = new boolean[model.stages()];
        initial = plan.initial().stream().map(Lanes::filled).toArray(double[][]::new);
        for (int stage = 0; stage < breeds.length; stage++) {
            breeds[stage] = model.recruits().get(stage) > 0;
        }
        Arrays.fill(lambda, Objects.requireNonNullElse(plan.dynamics().ageZeroLambda(), 1.0));
    }

    static LaneMatrices of(PopulationPlan plan, Streams streams) {
        Uncertainty uncertainty = plan.dynamics().uncertainty();
        Uncertainty.Life life = uncertainty == null ? null : uncertainty.life();
        return life == null ? new ListedMatrices(plan, streams) : new DrawnMatrices(plan, life, streams);
    }

    /** The share of a stage that lives through a year. */
    public static double survivalOf(StageModel model, int stage) {
        return model.transitions().get(0, stage) + model.transitions().belowFirstRow(stage);
    }

    abstract void startBlock();

    /** Turns to the matrices of a year, in any order of years. */
    public abstract void enter(int year);

    public abstract double[] recruits(int stage);

    /** The values of one of {@link #entries}. */
    public abstract double[] transition(int entry);

    /** The sum of a stage's transitions. */
    public abstract double[] survival(int stage);
}

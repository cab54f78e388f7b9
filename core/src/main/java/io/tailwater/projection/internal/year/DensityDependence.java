package io.tailwater.projection.internal.year;

import io.tailwater.demography.internal.Steepness;
import io.tailwater.projection.Density;
import io.tailwater.projection.internal.draws.Cost;
import io.tailwater.projection.internal.draws.ParameterDraws;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.population.LaneMatrices;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.List;
import java.util.Objects;

/** Turns what the matrix makes of a year's eggs into the recruits of an average year, by a curve of {@link Density}. */
record DensityDependence(PopulationPlan plan) implements YearlyProcess {
    private static final int LANES = Kernel.LANES;

    /** Eggs are taken as no more than this multiple of those at equilibrium, so that nothing overflows. */
    private static final double FULLEST = 1e100;

    @Override
    public boolean applies() {
        return plan.dynamics().density() != null;
    }

    @Override
    public Phase phase() {
        return Phase.DENSITY;
    }

    @Override
    public long cost() {
        return 2 * Cost.EXP;
    }

    @Override
    public long startCost() {
        return plan.dynamics().uncertainty() == null ? 0 : Cost.ofNanos(50);
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public boolean actsInReplay() {
        return true;
    }

    @Override
    public Step start(List<Population> populations) {
        Population population = populations.get(plan.position());
        Density density = Objects.requireNonNull(plan.dynamics().density());
        LaneMatrices matrices = population.matrices;
        Draws stream = population.streams.of("steepness");
        double[] scratch = new double[LANES];
        boolean isFitted = plan.dynamics().calibrated() != null;
        return new Step() {
            @Override
            public void startBlock() {
                if (!isFitted && density.unfished() != null && plan.dynamics().uncertainty() != null) {
                    drawSteepness(density.unfished(), stream, matrices);
                }
            }

            @Override
            public void act(Year year) {
                if (density.flowFirst()) {
                    Lanes.multiply(population.recruits, population.flowBeforeDensity);
                }
                // Only a ceiling may lack a steepness, and then all eggs count until Recruitment caps them.
                if (density.steepness() != null) {
                    toShareOfEquilibrium(population.recruits, matrices.steadyPotential);
                    if (isFitted) {
                        toShareOfEquilibrium(population.recruits, population.capacity);
                    }
                    bend(density.curve(), matrices.steepness, population.recruits, population.kernel, scratch);
                    Lanes.multiply(population.recruits, matrices.steadyRecruits);
                    if (isFitted) {
                        Lanes.multiply(population.recruits, population.capacity);
                    }
                }
            }
        };
    }

    /** Today's steepness follows from each couple's own spawning potential. */
    private static void drawSteepness(Density.Unfished unfished, Draws stream, LaneMatrices matrices) {
        Double known = unfished.steepness();
        for (int lane = 0; lane < LANES; lane += 2) {
            double potential = matrices.spawningPotential[lane];
            matrices.steepness[lane] =
                    Steepness.today(known == null ? Steepness.unfished(stream.uniform(), potential) : known, potential);
        }
        ParameterDraws.copyWithinCouples(matrices.steepness);
    }

    private static void toShareOfEquilibrium(double[] eggs, double[] steady) {
        for (int lane = 0; lane < LANES; lane++) {
            eggs[lane] = Math.min(FULLEST, eggs[lane] / steady[lane]);
        }
    }

    /** Replaces eggs by recruits, both as shares of those at equilibrium, for each lane's steepness. */
    private static void bend(Density.Curve curve, double[] steepness, double[] eggs, Kernel kernel, double[] scratch) {
        // Only that of Beverton and Holt differs between lanes.
        switch (curve) {
            case BEVERTON_HOLT -> {
                for (int lane = 0; lane < LANES; lane++) {
                    eggs[lane] = Density.Curve.bevertonHolt(steepness[lane], eggs[lane]);
                }
            }
            case RICKER -> {
                double rate = Density.Curve.rickerRate(steepness[0]);
                for (int lane = 0; lane < LANES; lane++) {
                    scratch[lane] = rate * (1 - eggs[lane]);
                }
                kernel.exp(scratch);
                Lanes.multiply(eggs, scratch);
            }
            case CEILING -> Lanes.multiply(eggs, 5 * steepness[0]);
        }
    }
}

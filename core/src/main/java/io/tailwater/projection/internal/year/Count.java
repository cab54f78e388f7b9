package io.tailwater.projection.internal.year;

import io.tailwater.projection.Dynamics;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.List;

/** The census that ends a year. */
record Count(PopulationPlan plan) implements YearlyProcess {
    @Override
    public boolean applies() {
        return true;
    }

    @Override
    public Phase phase() {
        return Phase.COUNT;
    }

    @Override
    public long cost() {
        // The total, its least, its greatest and its bin, and then each sum that weighs the stages.
        Dynamics dynamics = plan.dynamics();
        return 4L
                + dynamics.counted().size()
                + dynamics.weightsKg().size()
                + dynamics.trophyShares().size();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean actsInReplay() {
        return true;
    }

    @Override
    public Step start(List<Population> populations) {
        Population population = populations.get(plan.position());
        return year -> population.count();
    }
}

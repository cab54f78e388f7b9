package io.tailwater.projection.internal.year;

import io.tailwater.projection.Actions;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.List;

/** Fish that people add to a stage, just before the year's count. */
record Stocking(PopulationPlan plan) implements YearlyProcess {
    @Override
    public boolean applies() {
        return !plan.actions().stockings().isEmpty();
    }

    @Override
    public Phase phase() {
        return Phase.STOCKING;
    }

    @Override
    public long cost() {
        return plan.actions().stockings().size();
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public Step start(List<Population> populations) {
        Population population = populations.get(plan.position());
        return year -> {
            for (Actions.Stocking stocking : plan.actions().stockings()) {
                if (stocking.timing().includes(year.number()) && stocking.number() > 0) {
                    population.add(
                            stocking.stage(),
                            plan.demographicChance() ? Math.rint(stocking.number()) : stocking.number());
                }
            }
        };
    }
}

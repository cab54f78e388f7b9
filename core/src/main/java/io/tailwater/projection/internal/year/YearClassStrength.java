package io.tailwater.projection.internal.year;

import io.tailwater.projection.Density;
import io.tailwater.projection.internal.draws.Cost;
import io.tailwater.projection.internal.draws.RivalDraws;
import io.tailwater.projection.internal.draws.YearClassDraws;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.List;

/** The year's multiplier of recruitment, from its flows and from noise. */
record YearClassStrength(PopulationPlan plan) implements YearlyProcess {
    @Override
    public boolean applies() {
        return plan.dynamics().calibrated() == null;
    }

    @Override
    public Phase phase() {
        return Phase.YEAR_CLASS;
    }

    @Override
    public long cost() {
        return terms() + Cost.EXP + (plan.dynamics().noise() == null ? 0 : Cost.NORMAL);
    }

    @Override
    public long startCost() {
        return YearClassDraws.startCost(plan.dynamics().uncertainty());
    }

    private int terms() {
        return Math.max(
                plan.effects().slopes().size(),
                RivalDraws.termsOf(plan.dynamics().uncertainty()));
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
        YearClassDraws draws = new YearClassDraws(
                plan.effects(),
                plan.dynamics(),
                population.flows,
                population.rivals,
                population.streams,
                population.kernel);
        Density density = plan.dynamics().density();
        boolean flowFirst = density != null && density.flowFirst();
        return new Step() {
            @Override
            public void startBlock() {
                draws.startBlock();
            }

            @Override
            public void act(Year year) {
                if (flowFirst) {
                    draws.ofFlowsAlone(year.flowEffects(), population.flowBeforeDensity);
                }
                draws.draw(year.flowEffects() && !flowFirst, population.yearClassStrength);
            }
        };
    }
}

package io.tailwater.projection.internal.year;

import io.tailwater.projection.Actions;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.population.Population;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fishery: the catch that anglers keep, and each stage's survival under the year's rule. */
record Harvest(PopulationPlan plan) implements YearlyProcess {
    private static final int LANES = Kernel.LANES;

    @Override
    public boolean applies() {
        return !plan.actions().harvests().isEmpty();
    }

    @Override
    public Phase phase() {
        return Phase.HARVEST;
    }

    @Override
    public long cost() {
        // For each stage: the fish kept, their weight, and the change of survival.
        return 3L * plan.model().stages();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public Step start(List<Population> populations) {
        Population population = populations.get(plan.position());
        double[] change = new double[LANES];
        return year -> {
            Arrays.fill(population.kept, 0);
            Arrays.fill(population.keptKg, 0);
            Actions.Harvest rule = ruleIn(year.number());
            if (rule != null) {
                land(rule, population);
                changeSurvival(rule, population, change);
            }
        };
    }

    /** Of the rules that cover a year, the last holds. */
    private Actions.@Nullable Harvest ruleIn(int year) {
        Actions.Harvest rule = null;
        for (Actions.Harvest each : plan.actions().harvests()) {
            rule = each.years().contains(year) ? each : rule;
        }
        return rule;
    }

    private static void land(Actions.Harvest rule, Population population) {
        for (int stage = 0; stage < population.fish.length; stage++) {
            if (rule.keptShares().get(stage) > 0) {
                double[] left = population.factors.left(stage);
                Lanes.addScaled(population.kept, rule.keptShares().get(stage), left);
                if (!rule.keptKg().isEmpty()) {
                    Lanes.addScaled(population.keptKg, rule.keptKg().get(stage), left);
                }
            }
        }
        population.unscale(population.kept);
        population.unscale(population.keptKg);
    }

    private static void changeSurvival(Actions.Harvest rule, Population population, double[] change) {
        for (int stage = 0; stage < population.fish.length; stage++) {
            double factor = rule.survivalFactors().get(stage);
            if (factor != 1) {
                Arrays.fill(change, factor);
                population.factors.changeSurvival(stage, change, factor > 1);
            }
        }
    }
}

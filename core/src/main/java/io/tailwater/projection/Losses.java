package io.tailwater.projection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What befalls each stage in a year before the matrix does, as factors on its fish. Catastrophes and removals come
 * first. Of the fish that they leave, survival rules, flows and harvest change the survival, which cannot pass 1.
 */
final class Losses {
    private static final int LANES = Kernel.LANES;

    /** The fish that anglers kept in the last year, and their weight. */
    final double[] kept = new double[LANES];

    final double[] keptKg = new double[LANES];

    private final Kernel kernel;
    private final Actions actions;
    private final Rates rates;
    private final FlowDraws flows;
    private final Dynamics.@Nullable SurvivalEffects effects;
    private final boolean[] feelsFlow;
    private final Scenario.@Nullable SurvivalChange[] rules;
    private final Draws[] ruleStreams;
    private final Draws[] catastropheStreams;

    private final double[][] factors;
    private final boolean[] touched;
    private final double[] odds = new double[LANES];
    private final double[] change = new double[LANES];
    private final double[] scratch = new double[LANES];

    Losses(ProjectionPlan plan, Scenario scenario, Rates rates, FlowDraws flows, Streams streams, Kernel kernel) {
        this.kernel = kernel;
        this.rates = rates;
        this.flows = flows;
        actions = scenario.actions();
        effects = plan.dynamics().survivalEffects();
        int stages = plan.model().stages();
        feelsFlow = new boolean[stages];
        if (effects != null) {
            effects.stages().forEach(stage -> feelsFlow[stage] = true);
        }
        rules = new Scenario.SurvivalChange[stages];
        ruleStreams = new Draws[stages];
        for (Scenario.SurvivalChange rule : scenario.survival()) {
            rules[rule.stage()] = rule;
            ruleStreams[rule.stage()] = streams.of(Streams.survival(rule.stage()));
        }
        catastropheStreams = actions.catastrophes().stream()
                .map(catastrophe -> streams.of("catastrophe " + catastrophe.name()))
                .toArray(Draws[]::new);
        factors = new double[stages][LANES];
        touched = new boolean[stages];
    }

    /** The last year's factors on a stage; null if they are all 1. */
    double @Nullable [] on(int stage) {
        return touched[stage] ? factors[stage] : null;
    }

    /** A year that has already happened, in which only flows act. */
    void replay(boolean flowEffects) {
        Arrays.fill(touched, false);
        boolean byFlow = flowEffects && drawOdds();
        for (int stage = 0; stage < touched.length; stage++) {
            changeSurvival(stage, null, byFlow, 1);
        }
    }

    /** Years must be drawn in order. Catastrophes also act on the {@code multipliers} of recruitment. */
    void draw(int year, boolean flowEffects, double[][] fish, double[] multipliers) {
        Arrays.fill(touched, false);
        for (int i = 0; i < catastropheStreams.length; i++) {
            strike(actions.catastrophes().get(i), catastropheStreams[i], year, multipliers);
        }
        for (Actions.Removal removal : actions.removals()) {
            if (removal.timing().includes(year)) {
                remove(removal, fish);
            }
        }
        Actions.Harvest harvest = null;
        for (Actions.Harvest each : actions.harvests()) {
            harvest = each.years().contains(year) ? each : harvest;
        }
        Arrays.fill(kept, 0);
        Arrays.fill(keptKg, 0);
        boolean byFlow = flowEffects && drawOdds();
        for (int stage = 0; stage < fish.length; stage++) {
            if (harvest != null) {
                land(harvest, stage, fish[stage]);
            }
            changeSurvival(
                    stage,
                    rules[stage],
                    byFlow,
                    harvest == null ? 1 : harvest.survivalFactors().get(stage));
        }
    }

    private void strike(Actions.Catastrophe catastrophe, Draws stream, int year, double[] multipliers) {
        stream.uniform(0, 1, scratch);
        if (!catastrophe.years().contains(year)) {
            return;
        }
        double chance = catastrophe.chance();
        for (int lane = 0; lane < LANES; lane++) {
            change[lane] = scratch[lane] < chance ? catastrophe.survival() : 1;
            multipliers[lane] *= scratch[lane] < chance ? catastrophe.recruitment() : 1;
        }
        catastrophe.stages().forEach(this::applyChange);
    }

    private void remove(Actions.Removal removal, double[][] fish) {
        double[] present = odds;
        Arrays.fill(present, 0);
        removal.stages().forEach(stage -> Lanes.addScaled(present, 1, left(stage, fish[stage])));
        for (int lane = 0; lane < LANES; lane++) {
            double left = 1 - removal.share() - (removal.number() > 0 ? removal.number() / present[lane] : 0);
            change[lane] = left > 0 ? left : 0;
        }
        removal.stages().forEach(this::applyChange);
    }

    private void land(Actions.Harvest harvest, int stage, double[] fish) {
        if (harvest.keptShares().get(stage) > 0) {
            double[] left = left(stage, fish);
            Lanes.addScaled(kept, harvest.keptShares().get(stage), left);
            if (!harvest.keptKg().isEmpty()) {
                Lanes.addScaled(keptKg, harvest.keptKg().get(stage), left);
            }
        }
    }

    /** The fish of a stage that the year's losses so far have left. */
    private double[] left(int stage, double[] fish) {
        if (!touched[stage]) {
            return fish;
        }
        Lanes.product(fish, factors[stage], scratch);
        return scratch;
    }

    /** Finds what flows multiply the odds of surviving by; false if they have no such effect. */
    private boolean drawOdds() {
        if (effects == null) {
            return false;
        }
        Arrays.fill(odds, -effects.reference());
        effects.slopes().forEach((metric, slope) -> Lanes.addScaled(odds, slope, flows.of(metric)));
        kernel.exp(odds);
        return true;
    }

    private void changeSurvival(int stage, Scenario.@Nullable SurvivalChange rule, boolean byFlow, double byHarvest) {
        boolean flowActs = byFlow && feelsFlow[stage];
        if (rule == null && !flowActs && byHarvest == 1) {
            return;
        }
        if (rule == null) {
            Arrays.fill(change, byHarvest);
        } else {
            ruleStreams[stage].uniform(1 + rule.low(), 1 + rule.high(), change);
            Lanes.multiply(change, byHarvest);
        }
        if (flowActs) {
            shiftOdds(rates.survival(stage));
        }
        if (rule != null || byHarvest > 1) {
            cap(rates.survival(stage));
        }
        applyChange(stage);
    }

    private void shiftOdds(double[] survival) {
        for (int lane = 0; lane < LANES; lane++) {
            double share = survival[lane];
            change[lane] *= share > 0 && share < 1 ? odds[lane] / (1 - share + share * odds[lane]) : 1;
        }
    }

    private void cap(double[] survival) {
        for (int lane = 0; lane < LANES; lane++) {
            if (change[lane] * survival[lane] > 1 && change[lane] > 1) {
                change[lane] = Math.max(1, 1 / survival[lane]);
            }
        }
    }

    private void applyChange(int stage) {
        if (touched[stage]) {
            Lanes.multiply(factors[stage], change);
        } else {
            System.arraycopy(change, 0, factors[stage], 0, LANES);
            touched[stage] = true;
        }
    }
}

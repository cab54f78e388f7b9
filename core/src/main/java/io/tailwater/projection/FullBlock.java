package io.tailwater.projection;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A block under any model. Each year has its flows, then its losses, then the matrix, then the recruits that crowding
 * and the year's strength allow, and last any stocked fish.
 */
final class FullBlock extends PopulationBlock {
    /**
     * Crowding, chance, stocking and removals depend on true numbers. So a rescaled lane is held near 2^150 or 2^-150,
     * where they are as negligible, or as total, as at its true size, and it is scaled back as it returns.
     */
    private static final int HELD_AT = 150;

    private static final int RETURNS_AT = 100;

    final Rates rates;
    final Losses losses;
    /** The last year's multipliers of recruitment. */
    final double[] multipliers = new double[LANES];
    /** If age 0 is a stage, the recruits that it would give in an average year. */
    final double[] young = new double[LANES];

    private final Scenario scenario;
    private final Dynamics dynamics;
    private final FlowDraws flows;
    private final YearClassStrength strength;
    private final @Nullable Crowding crowding;
    private final @Nullable DemographicChance chance;
    private final double[][] next;
    private final double[] recruits = new double[LANES];
    private final double[] sizes = new double[LANES];
    private final double[] scratch = new double[LANES];
    private final BlockExtent sizeExtent = new BlockExtent(1);

    FullBlock(ProjectionPlan plan, Scenario scenario, Kernel kernel) {
        super(plan, kernel);
        this.scenario = scenario;
        dynamics = plan.dynamics();
        rates = Rates.of(plan, streams);
        flows = new FlowDraws(plan, scenario, streams, kernel);
        strength = new YearClassStrength(plan, flows, streams, kernel);
        losses = new Losses(plan, scenario, rates, flows, streams, kernel);
        Density density = dynamics.density();
        crowding = density == null ? null : new Crowding(density, rates, kernel);
        chance = dynamics.demographicChance() ? new DemographicChance(streams) : null;
        next = new double[fish.length][LANES];
    }

    @Override
    void populate() {
        rates.startBlock();
        strength.startBlock();
        for (int stage = 0; stage < fish.length; stage++) {
            System.arraycopy(rates.initial[stage], 0, fish[stage], 0, LANES);
        }
        if (chance != null) {
            DemographicChance.round(fish);
        }
        Arrays.fill(young, 0);
        for (int stage = 0; hasAgeZero() && stage < fish.length; stage++) {
            double[] fertility = rates.recruits(stage);
            for (int lane = 0; lane < LANES; lane++) {
                young[lane] += fertility[lane] * fish[stage][lane] / rates.lambda[lane];
            }
        }
        count();
        dynamics.replay().forEach(this::replay);
    }

    /** Lives through a year of observed flows, or through an average one if there are none. */
    void replay(Map<String, Double> observed) {
        flows.replay(observed);
        strength.draw(!observed.isEmpty(), multipliers);
        losses.replay(!observed.isEmpty());
        live();
        count();
    }

    @Override
    void step(int year) {
        rates.enter(year);
        if (scenario.flowEffects()) {
            flows.draw(year);
        }
        strength.draw(scenario.flowEffects(), multipliers);
        losses.draw(year, scenario.flowEffects(), fish, multipliers);
        unscale(losses.kept);
        unscale(losses.keptKg);
        live();
        for (Actions.Stocking stocking : scenario.actions().stockings()) {
            if (stocking.timing().includes(year) && stocking.number() > 0) {
                stock(stocking);
            }
        }
        count();
        measureAbundance();
    }

    boolean hasAgeZero() {
        return dynamics.ageZeroLambda() != null;
    }

    private void live() {
        Arrays.fill(recruits, 0);
        for (double[] stage : next) {
            Arrays.fill(stage, 0);
        }
        int entry = 0;
        for (int stage = 0; stage < fish.length; stage++) {
            entry = pass(stage, entry);
        }
        for (int lane = 0; hasAgeZero() && lane < LANES; lane++) {
            double hatched = recruits[lane];
            recruits[lane] = young[lane];
            young[lane] = hatched;
        }
        if (crowding == null) {
            Lanes.multiply(recruits, multipliers);
        } else {
            crowding.recruit(recruits, multipliers);
        }
        if (chance != null) {
            chance.breed(recruits);
        }
        Lanes.addScaled(next[0], 1, recruits);
        for (int stage = 0; stage < fish.length; stage++) {
            double[] old = fish[stage];
            fish[stage] = next[stage];
            next[stage] = old;
        }
    }

    /** Lets one stage breed, stay and move, from its first entry on, and gives the entry that follows its last. */
    private int pass(int stage, int firstEntry) {
        double[] factors = losses.on(stage);
        double[] left = fish[stage];
        if (factors != null) {
            left = sizes;
            Lanes.product(fish[stage], factors, left);
        }
        if (rates.breeds[stage]) {
            Lanes.addProduct(recruits, rates.recruits(stage), left);
        }
        if (chance != null) {
            chance.open(fish[stage]);
        }
        int entry = firstEntry;
        for (; entry < rates.entries.size() && rates.entries.get(entry).from() == stage; entry++) {
            double[] into = next[rates.entries.get(entry).to()];
            if (chance == null) {
                Lanes.addProduct(into, rates.transition(entry), left);
            } else if (factors == null) {
                chance.send(rates.transition(entry), into);
            } else {
                Lanes.product(rates.transition(entry), factors, scratch);
                chance.send(scratch, into);
            }
        }
        return entry;
    }

    private void stock(Actions.Stocking stocking) {
        double number = chance == null ? stocking.number() : Math.rint(stocking.number());
        for (int lane = 0; lane < LANES; lane++) {
            if (scale[lane] < 0) {
                shift(lane, -scale[lane]);
            }
            fish[stocking.stage()][lane] += number;
        }
    }

    private void count() {
        Arrays.fill(sizes, 0);
        for (double[] stage : fish) {
            Lanes.addScaled(sizes, 1, stage);
        }
        if (dynamics.counted().isEmpty()) {
            System.arraycopy(sizes, 0, totals, 0, LANES);
        } else {
            Lanes.weigh(fish, dynamics.counted(), totals);
        }
        Lanes.addScaled(sizes, 1, young);
        bundle.measure(sizes, sizeExtent);
        if (rescaled || sizeExtent.min < SMALL || sizeExtent.max > LARGE) {
            for (int lane = 0; lane < bundle.replicates; lane++) {
                keepInRange(lane, sizes[lane]);
            }
        }
    }

    private void keepInRange(int lane, double size) {
        int exponent = Math.getExponent(size);
        if (size == 0) {
            scale[lane] = 0;
        } else if (size > LARGE
                || size < SMALL
                || (scale[lane] != 0 && exponent * Integer.signum(scale[lane]) < RETURNS_AT)) {
            int trueExponent = exponent + scale[lane];
            shift(lane, trueExponent - Math.max(-HELD_AT, Math.min(HELD_AT, trueExponent)) - scale[lane]);
        }
    }

    private void shift(int lane, int power) {
        rescale(lane, power);
        young[lane] = Math.scalb(young[lane], -power);
    }
}

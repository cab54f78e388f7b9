package io.tailwater.projection.internal.population;

import io.tailwater.demography.VonBertalanffy;
import io.tailwater.projection.Density;
import io.tailwater.projection.Uncertainty;
import io.tailwater.projection.internal.draws.ParameterDraws;
import io.tailwater.projection.internal.draws.Streams;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Exponential;
import java.util.List;

/**
 * Matrices of a life history whose growth and survival are uncertain. Each couple of lanes draws its own at the start
 * of a block. A draw in which no fish dies, or none grows to spawn, is drawn again.
 */
final class DrawnMatrices extends LaneMatrices {
    private static final int MOST_TRIES = 1000;
    private static final int HALVINGS = 60;
    private static final double SMALLEST_OFFSPRING = 1e-100;

    private final PopulationPlan plan;
    private final Uncertainty.Life life;
    private final Draws stream;
    private final int stages;
    private final double[][] recruits;
    /** Staying and moving on, for each stage in turn. */
    private final double[][] transitions;

    private final double[] survival = new double[LANES];
    private final double[] drawn = new double[2];
    private final double[] stock;

    DrawnMatrices(PopulationPlan plan, Uncertainty.Life life, Streams streams) {
        super(plan);
        this.plan = plan;
        this.life = life;
        stream = streams.of("life history");
        stages = plan.model().stages();
        for (int stage = 0; stage < stages; stage++) {
            entries.add(new Entry(stage, stage));
            if (stage + 1 < stages) {
                entries.add(new Entry(stage + 1, stage));
            }
        }
        recruits = new double[stages][LANES];
        transitions = new double[2 * stages][LANES];
        stock = new double[stages];
    }

    @Override
    void startBlock() {
        for (int lane = 0; lane < LANES; lane += 2) {
            boolean isViable = false;
            for (int tries = 0; !isViable && tries < MOST_TRIES; tries++) {
                isViable = draw(lane);
            }
            if (!isViable) {
                set(lane, life.history().growth(), life.history().survival());
            }
            settle(lane);
        }
        for (double[][] arrays : List.of(recruits, transitions, initial)) {
            ParameterDraws.copyWithinCouples(arrays);
        }
        ParameterDraws.copyWithinCouples(survival, lambda, steadyRecruits, steadyPotential);
    }

    private boolean draw(int lane) {
        VonBertalanffy growth = life.history().growth();
        double annual = life.history().survival();
        if (life.growth() != null) {
            ParameterDraws.draw(life.growth(), stream, drawn);
            growth = new VonBertalanffy(Exponential.of(drawn[0]), Exponential.of(drawn[1]), growth.ageAtZeroLength());
        }
        if (life.mortality() != null) {
            ParameterDraws.draw(life.mortality(), stream, drawn);
            annual = Exponential.of(-drawn[0]);
        }
        set(lane, growth, annual);
        return annual < 1 && offspring(lane, 1) > SMALLEST_OFFSPRING;
    }

    /** Fertility is in proportion to survival, and does not depend on growth, since the classes' lengths are fixed. */
    private void set(int lane, VonBertalanffy growth, double annual) {
        survival[lane] = annual;
        for (int stage = 0; stage < stages; stage++) {
            double moving = life.history().classes().moving(stage + 1, growth, annual);
            transitions[2 * stage][lane] = annual - moving;
            transitions[2 * stage + 1][lane] = moving;
            recruits[stage][lane] =
                    plan.model().recruits().get(stage) * annual / life.history().survival();
        }
    }

    private void settle(int lane) {
        double lifetime = offspring(lane, 1);
        for (int stage = 0; life.stationary() && stage < stages; stage++) {
            recruits[stage][lane] /= lifetime;
        }
        Density density = plan.dynamics().density();
        lambda[lane] = life.stationary() || density != null ? 1 : growthRate(lane);
        double potential = offspring(lane, lambda[lane]);
        double counted = 0;
        for (int stage = 0; stage < stages; stage++) {
            counted += stock[stage] * plan.countedShare(stage);
        }
        if (density != null && counted > 0) {
            steadyRecruits[lane] = density.equilibrium() / counted;
            steadyPotential[lane] = steadyRecruits[lane] * potential;
        }
        if (life.stableStart()) {
            double total = plan.initialTotal();
            for (int stage = 0; stage < stages; stage++) {
                initial[stage][lane] = counted > 0
                        ? stock[stage] / counted * total
                        : plan.initial().get(stage);
            }
        }
    }

    /**
     * The recruits that one recruit leaves, each discounted by the growth rate until it comes: 1 at the matrix's own
     * lambda (Euler and Lotka). Leaves the stages' stable numbers at that rate in {@link #stock}.
     */
    private double offspring(int lane, double rate) {
        double entering = 1;
        double offspring = 0;
        for (int stage = 0; stage < stages; stage++) {
            stock[stage] = entering == 0 ? 0 : entering / (rate - transitions[2 * stage][lane]);
            offspring += stock[stage] * recruits[stage][lane];
            entering = stock[stage] * transitions[2 * stage + 1][lane];
        }
        return offspring;
    }

    private double growthRate(int lane) {
        double delay = plan.dynamics().ageZeroLambda() == null ? 0 : 1;
        double low = survival[lane];
        double high = 2;
        while (offspring(lane, high) > 1 + delay * (high - 1)) {
            high *= 2;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (middle <= low || offspring(lane, middle) > 1 + delay * (middle - 1)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    @Override
    public void enter(int year) {
        // A lane keeps its matrix in all years.
    }

    @Override
    public double[] recruits(int stage) {
        return recruits[stage];
    }

    @Override
    public double[] transition(int entry) {
        return transitions[entry];
    }

    @Override
    public double[] survival(int stage) {
        return survival;
    }
}

package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.tailwater.demography.internal.Steepness;
import io.tailwater.projection.Density;
import io.tailwater.projection.StageModel;
import io.tailwater.projection.internal.kernel.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A population's stages within the filter, as logs of their fish. One recruit a year is the scale: the stock starts near the
 * state that the study would otherwise assume for today, and catchability takes up the difference.
 */
public final class Stock {
    private static final double COMMON_START_VARIANCE = 0.25;
    private static final double OWN_START_VARIANCE = 0.09;
    /** Stands for the fish of a stage that none reach, so that it has a log. */
    private static final double TRACE = 1e-30;

    private static final double STEP = 1e-6;

    private final @Nullable Density density;
    private final double[] start;
    private final double[] counted;
    private final double[] eggs;
    private final double[][] transitions;
    private final double total;

    /**
     * {@code stable} is in any unit, and {@code counted} is empty if all stages are.
     *
     * @param total the counted fish of today, which hold unless a series' catchability is known
     */
    public Stock(StageModel model, @Nullable Density density, List<Double> stable, List<Double> counted, double total) {
        this.density = density;
        this.total = total;
        start = Lanes.of(stable);
        this.counted = Lanes.of(counted.isEmpty() ? Collections.nCopies(start.length, 1.0) : counted);
        eggs = Lanes.of(model.recruits());
        transitions = model.transitions().toArray();
    }

    int stages() {
        return start.length;
    }

    double total() {
        return total;
    }

    boolean isCrowded() {
        return density != null;
    }

    boolean fitsSteepness() {
        return density != null
                && density.unfished() != null
                && density.unfished().steepness() == null;
    }

    /** Today's, at a quantile of its prior if it is not known; NaN without density dependence. */
    double steepness(double share) {
        if (density == null) {
            return Double.NaN;
        }
        if (!fitsSteepness()) {
            return requireNonNull(density.steepness());
        }
        double potential = requireNonNull(density.unfished()).spawningPotential();
        return Steepness.today(Steepness.unfished(share, potential), potential);
    }

    /** The counted fish at the curve's equilibrium, on the filter's scale, as a multiple of those that the study gives it. */
    double capacity() {
        return density == null ? 1 : MathArrays.linearCombination(start, counted) / density.equilibrium();
    }

    /** The share of recruits that live so many years more. */
    double survivorship(int years) {
        double[] fish = new double[stages()];
        fish[0] = 1;
        for (int year = 0; year < years; year++) {
            double[] before = fish;
            fish = Arrays.stream(transitions)
                    .mapToDouble(row -> MathArrays.linearCombination(row, before))
                    .toArray();
        }
        return StatUtils.sum(fish);
    }

    void start(Gaussian state, int first) {
        for (int stage = 0; stage < stages(); stage++) {
            state.mean[first + stage] = StrictMath.log(start[stage] + TRACE);
            Arrays.fill(state.covariance[first + stage], first, first + stages(), COMMON_START_VARIANCE);
            state.covariance[first + stage][first + stage] += OWN_START_VARIANCE;
        }
    }

    /**
     * The log of the recruits that the fish leave in an average year. With crowding, {@code mean} is the log of the habitat's
     * capacity, so that a drift in it makes a steady fall and not an ever faster one. Without, it multiplies the recruits.
     */
    Gaussian.Tangent recruits(double[] means, int first, double steepness, Gaussian.Tangent mean) {
        Gaussian.Tangent laid = logSum(eggs, means, first);
        if (density == null) {
            return laid.plus(mean, 1);
        }
        Gaussian.Tangent crowding = laid.plus(mean, -1);
        double share = FastMath.exp(crowding.value()) / MathArrays.linearCombination(start, eggs);
        double log = FastMath.log(density.curve().recruits(steepness, share) + TRACE);
        double slope = (FastMath.log(density.curve().recruits(steepness, share * (1 + STEP)) + TRACE) - log) / STEP;
        return new Gaussian.Tangent(log, Gaussian.Sum.NONE.plus(crowding.slopes(), slope)).plus(mean, 1);
    }

    /** The fish survive and grow, and those of the state {@code recruits} join the first stage. */
    void advance(Gaussian state, int first, int recruits) {
        List<Gaussian.Tangent> next = new ArrayList<>();
        for (double[] row : transitions) {
            next.add(logSum(row, state.mean, first));
        }
        double stayed = FastMath.exp(next.get(0).value());
        double all = stayed + FastMath.exp(state.mean[recruits]);
        next.set(
                0,
                new Gaussian.Tangent(
                        FastMath.log(all),
                        Gaussian.Sum.NONE
                                .plus(next.get(0).slopes(), stayed / all)
                                .plus(recruits, 1 - stayed / all)));
        state.set(first, next);
    }

    Gaussian.Tangent logCounted(double[] means, int first) {
        return logSum(counted, means, first);
    }

    /** The log of a weighted sum of the stages' fish. */
    private static Gaussian.Tangent logSum(double[] weights, double[] means, int first) {
        int[] states = new int[weights.length];
        double[] parts = new double[weights.length];
        int used = 0;
        double sum = TRACE;
        for (int stage = 0; stage < weights.length; stage++) {
            if (weights[stage] > 0) {
                states[used] = first + stage;
                parts[used] = weights[stage] * FastMath.exp(means[first + stage]);
                sum += parts[used++];
            }
        }
        return new Gaussian.Tangent(
                FastMath.log(sum),
                new Gaussian.Sum(Arrays.copyOf(states, used), MathArrays.scale(1 / sum, Arrays.copyOf(parts, used))));
    }
}

package io.tailwater.projection;

import io.tailwater.InputException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * How crowding limits recruitment. With s the eggs as a share of those at equilibrium, recruits are those at equilibrium
 * times a curve of s that passes through (1, 1) and (0.2, steepness); Mace and Doonan (1988).
 *
 * @param equilibrium the counted fish at which the population is steady in an average year
 * @param steepness null for a ceiling under which the matrix's own recruitment holds
 * @param unfished what the steepness was found from; null if it was given for today's stock
 * @param flowFirst whether flow acts on the eggs before the curve does, and not on the recruits after it
 */
public record Density(
        Curve curve,
        double equilibrium,
        @Nullable Double steepness,
        @Nullable Unfished unfished,
        boolean flowFirst) {
    /**
     * The stock as it would be with no fishing.
     *
     * @param steepness null if it is not known, and so is that of fish stocks in general
     * @param spawningPotential the eggs that a recruit lays today, as a share of those that it would lay then
     */
    public record Unfished(@Nullable Double steepness, double spawningPotential) {}

    /** The shape of recruits against eggs. */
    public enum Curve {
        /** 4 h s / (1 - h + (5 h - 1) s). */
        BEVERTON_HOLT,
        /** s (5 h)^(1.25 (1 - s)). */
        RICKER,
        /** 5 h s, and never more than 1, however good the year. */
        CEILING;

        /** The recruits that some eggs give, both as shares of those at equilibrium. */
        public double recruits(double steepness, double eggs) {
            return switch (this) {
                case BEVERTON_HOLT -> bevertonHolt(steepness, eggs);
                case RICKER -> eggs * FastMath.exp(rickerRate(steepness) * (1 - eggs));
                case CEILING -> Math.min(1, 5 * steepness * eggs);
            };
        }

        /** The same on that curve, for loops that cannot afford the choice. */
        public static double bevertonHolt(double steepness, double eggs) {
            // With a steepness of 1, no eggs would give 0 / 0.
            return 4 * steepness * eggs / (1 - steepness + (5 * steepness - 1) * eggs + Double.MIN_NORMAL);
        }

        /** The log of the recruits for each egg as eggs near none, on a Ricker curve. */
        public static double rickerRate(double steepness) {
            return 1.25 * StrictMath.log(5 * steepness);
        }

        /** The most recruits that it gives at a steepness, as a share of those at equilibrium. */
        public double top(double steepness) {
            return switch (this) {
                case BEVERTON_HOLT -> 4 * steepness / (5 * steepness - 1);
                case RICKER -> {
                    double rate = 1.25 * FastMath.log(5 * steepness);
                    yield FastMath.exp(rate - 1) / rate;
                }
                case CEILING -> 1;
            };
        }
    }

    public Density {
        if (steepness == null && curve != Curve.CEILING) {
            throw new InputException(
                    "this curve needs a steepness: the share of recruits that a fifth of the eggs gives.");
        }
    }

    /** A curve whose steepness is known, and after which flow acts. */
    public Density(Curve curve, double equilibrium, @Nullable Double steepness) {
        this(curve, equilibrium, steepness, null, false);
    }

    /** The fish in each stage when one recruit has entered every year for ever: (I - T)^-1 e1. */
    public static List<Double> standingStock(StageModel model) {
        SimpleMatrix leaving = SimpleMatrix.identity(model.stages())
                .minus(new SimpleMatrix(model.transitions().toArray()));
        SimpleMatrix recruit = new SimpleMatrix(model.stages(), 1);
        recruit.set(0, 1);
        double[] fish;
        try {
            fish = leaving.solve(recruit).getDDRM().getData();
        } catch (SingularMatrixException immortal) {
            fish = new double[] {Double.NaN};
        }
        if (!Arrays.stream(fish).allMatch(number -> number > -1e-9 && number < 1e12)) {
            throw new InputException("some stage keeps or adds to its fish without recruits, so no curve of recruitment"
                    + " can hold the population steady. Check for a survival of 1 or more.");
        }
        return Arrays.stream(fish).map(number -> Math.max(0, number)).boxed().toList();
    }
}

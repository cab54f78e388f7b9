package io.tailwater.projection.internal.kernel;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The exponential of the projection loop. Java's own may differ in the last digit between machines, and between scalar
 * and vector code. This one uses only operations that IEEE 754 defines exactly, and is good to about two units in the
 * last place.
 */
public final class Exponential {
    /** Arguments are held within this distance of zero, so that a year's product cannot overflow. */
    static final double LIMIT = 300;

    static final double LOG2_E = 1.4426950408889634;
    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    static final double ROUNDER = 0x1.8p52;
    /** ln 2 in two parts; the first has few enough bits that its multiples are exact. */
    static final double LN2_HIGH = 0x1.62e42fee00000p-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    static final int DEGREE = 12;
    /** The Taylor coefficients 1 / i!. */
    private static final double[] COEFFICIENTS = new double[DEGREE + 1];

    static {
        double factorial = 1;
        for (int i = 0; i <= DEGREE; i++) {
            factorial *= Math.max(i, 1);
            COEFFICIENTS[i] = 1 / factorial;
        }
    }

    private Exponential() {}

    static double coefficient(int power) {
        return COEFFICIENTS[power];
    }

    /** With x = k ln 2 + r, e^x = 2^k e^r. The even and odd powers of r are summed side by side. */
    public static double of(double argument) {
        double x = argument > LIMIT ? LIMIT : argument < -LIMIT ? -LIMIT : argument;
        double shifted = x * LOG2_E + ROUNDER;
        double k = shifted - ROUNDER;
        double r = x - k * LN2_HIGH - k * LN2_LOW;
        double square = r * r;
        double even = COEFFICIENTS[DEGREE];
        double odd = 0;
        for (int power = DEGREE - 2; power >= 0; power -= 2) {
            even = even * square + COEFFICIENTS[power];
            odd = odd * square + COEFFICIENTS[power + 1];
        }
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(odd * r + even) + (Double.doubleToRawLongBits(shifted) << 52));
    }

    /** ln of the mean of the values' exponentials, without overflow. */
    public static double logMean(double[] values) {
        double greatest = StatUtils.max(values);
        double[] scaled =
                Arrays.stream(values).map(x -> StrictMath.exp(x - greatest)).toArray();
        return greatest + StrictMath.log(StatUtils.sum(scaled) / values.length);
    }
}

package io.tailwater.projection.internal.kernel;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one purpose, block by block. They depend on the seed, the block and the purpose alone, so
 * scenarios share them and any worker can make them.
 *
 * <p>The generator is xoroshiro128++ (Blackman and Vigna 2021), and gives the numbers of Commons RNG's. It is written
 * out here so that a loop can hold its state in registers.
 */
public final class Draws extends LaneDraws {
    static final long LOW_HALF = 0xffff_ffffL;
    /** Doubles near this are the whole numbers, with their 32 low bits as the low bits. */
    static final double BIAS = 0x1p52 + 0x1p31;

    static final long BIAS_BITS = Double.doubleToRawLongBits(BIAS);

    private static final int LANES = Kernel.LANES;
    private static final int EXACT_CHI_SQUARE = 30;

    private final long seed;
    private final String purpose;
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this::next);
    private final double[] scratch = new double[LANES];
    private long state0;
    private long state1;

    public Draws(long seed, String purpose) {
        this.seed = seed;
        this.purpose = purpose;
    }

    @Override
    public void startBlock(int block) {
        long key = mix(mix(seed) + block);
        for (int i = 0; i < purpose.length(); i++) {
            key = mix(key + purpose.charAt(i));
        }
        SplitMix64 state = new SplitMix64(key);
        state0 = state.nextLong();
        state1 = state.nextLong();
    }

    /** Hands the generator's state to a lane of vectors that will run it on. */
    void lend(int lane, long[] firsts, long[] seconds) {
        firsts[lane] = state0;
        seconds[lane] = state1;
    }

    void takeBack(int lane, long[] firsts, long[] seconds) {
        state0 = firsts[lane];
        state1 = seconds[lane];
    }

    long next() {
        long bits = output(state0, state1);
        long mixed = state0 ^ state1;
        state0 = following0(state0, mixed);
        state1 = following1(mixed);
        return bits;
    }

    @Override
    public void pick(double[] table, double[] lanes) {
        long size = table.length;
        long s0 = state0;
        long s1 = state1;
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = output(s0, s1);
            s1 ^= s0;
            s0 = following0(s0, s1);
            s1 = following1(s1);
            lanes[lane] = table[index(bits >>> 32, size)];
            lanes[lane + 1] = table[index(bits & LOW_HALF, size)];
        }
        state0 = s0;
        state1 = s1;
    }

    /** Gives each lane a position in a table of this size, by the same draws as {@link #pick} would use. */
    public void position(long size, int[] lanes) {
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = next();
            lanes[lane] = index(bits >>> 32, size);
            lanes[lane + 1] = index(bits & LOW_HALF, size);
        }
    }

    @Override
    void integer(int first, long count, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = next();
            lanes[lane] = first + index(bits >>> 32, count);
            lanes[lane + 1] = first + index(bits & LOW_HALF, count);
        }
    }

    @Override
    public void uniform(double low, double high, double[] lanes) {
        double step = step(low, high);
        double middle = middle(low, high);
        halves(lanes);
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = middle + step * (lanes[lane] - BIAS);
        }
    }

    @Override
    void scaleByUniform(double low, double high, double[] lanes) {
        double step = step(low, high);
        double middle = middle(low, high);
        halves(scratch);
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] *= middle + step * (scratch[lane] - BIAS);
        }
    }

    /** The distance between neighboring uniform values. */
    static double step(double low, double high) {
        return (high - low) * 0x1p-32;
    }

    /** The uniform value of a draw of zero. */
    static double middle(double low, double high) {
        return (low + high + step(low, high)) / 2;
    }

    /** Gives each lane half of a draw, as a signed number plus {@link #BIAS}. Setting bits is faster than converting. */
    private void halves(double[] lanes) {
        long s0 = state0;
        long s1 = state1;
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = output(s0, s1);
            s1 ^= s0;
            s0 = following0(s0, s1);
            s1 = following1(s1);
            lanes[lane] = Double.longBitsToDouble(BIAS_BITS ^ (bits >>> 32));
            lanes[lane + 1] = Double.longBitsToDouble(BIAS_BITS ^ (bits & LOW_HALF));
        }
        state0 = s0;
        state1 = s1;
    }

    @Override
    public void normal(double mean, double sd, double[] lanes) {
        standardNormal(lanes);
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = mean + sd * lanes[lane];
        }
    }

    @Override
    public void addNormal(double slope, double mean, double sd, double[] sums) {
        double[] standard = scratch;
        standardNormal(standard);
        for (int lane = 0; lane < LANES; lane++) {
            sums[lane] += slope * (mean + sd * standard[lane]);
        }
    }

    private void standardNormal(double[] lanes) {
        for (int lane = withinLayers(0, lanes); lane < LANES; lane = withinLayers(lane + 1, lanes)) {
            lanes[lane] = gaussian.sample();
        }
    }

    /**
     * Gives lanes, from one on, a draw times the width of its layer of the ziggurat. It stops, with the draw unused, at
     * the one lane in 85 that falls on the ziggurat's edge, and gives that lane.
     */
    private int withinLayers(int firstLane, double[] lanes) {
        long s0 = state0;
        long s1 = state1;
        int lane = firstLane;
        for (; lane < LANES; lane++) {
            long bits = output(s0, s1);
            int layer = Ziggurat.layer(bits);
            if (layer >= Ziggurat.LAYERS) {
                break;
            }
            s1 ^= s0;
            s0 = following0(s0, s1);
            s1 = following1(s1);
            lanes[lane] = Ziggurat.WIDTHS[layer] * (double) bits;
        }
        state0 = s0;
        state1 = s1;
        return lane;
    }

    /** One value from 0 up to 1. */
    public double uniform() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** One standard normal value. */
    public double normal() {
        return gaussian.sample();
    }

    /** A sum of squared normal values or, for many of them, the cube of Wilson and Hilferty (1931). */
    public double chiSquare(int degreesOfFreedom) {
        if (degreesOfFreedom > EXACT_CHI_SQUARE) {
            double variance = 2.0 / (9 * degreesOfFreedom);
            double root = 1 - variance + Math.sqrt(variance) * normal();
            return degreesOfFreedom * root * root * root;
        }
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < degreesOfFreedom; i++) {
            double z = normal();
            sum += z * z;
        }
        return sum;
    }

    private static long output(long s0, long s1) {
        return Long.rotateLeft(s0 + s1, 17) + s0;
    }

    private static long following0(long s0, long mixed) {
        return Long.rotateLeft(s0, 49) ^ mixed ^ (mixed << 21);
    }

    private static long following1(long mixed) {
        return Long.rotateLeft(mixed, 28);
    }

    private static int index(long half, long size) {
        return (int) ((half * size) >>> 32);
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}

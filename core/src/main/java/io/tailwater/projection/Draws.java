package io.tailwater.projection;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one block for one purpose. They depend on the seed, the block and the purpose alone, so
 * scenarios share them and any worker can make them.
 */
final class Draws {
    private static final int LANES = Kernel.LANES;
    private static final long LOW_HALF = 0xffff_ffffL;

    private final XoRoShiRo128PlusPlus generator;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Draws(long seed, int block, String purpose) {
        long key = mix(mix(seed) + block);
        for (int i = 0; i < purpose.length(); i++) {
            key = mix(key + purpose.charAt(i));
        }
        SplitMix64 state = new SplitMix64(key);
        generator = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
    }

    /** Gives each lane an entry of the table, each as likely as any other. One 64-bit draw serves two lanes. */
    void pick(double[] table, double[] lanes) {
        long size = table.length;
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = generator.next();
            lanes[lane] = table[index(bits >>> 32, size)];
            lanes[lane + 1] = table[index(bits & LOW_HALF, size)];
        }
    }

    /** Gives each lane one of {@code count} whole numbers, by the same draws as {@link #pick} would use. */
    void integer(int first, long count, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = generator.next();
            lanes[lane] = first + index(bits >>> 32, count);
            lanes[lane + 1] = first + index(bits & LOW_HALF, count);
        }
    }

    /** Gives each lane a uniform value from low to high. One 64-bit draw serves two lanes. */
    void uniform(double low, double high, double[] lanes) {
        double step = (high - low) * 0x1p-32;
        double middle = (low + high + step) / 2;
        for (int lane = 0; lane < LANES; lane += 2) {
            long bits = generator.next();
            lanes[lane] = middle + step * (int) (bits >> 32);
            lanes[lane + 1] = middle + step * (int) bits;
        }
    }

    void normal(double mean, double sd, double[] lanes) {
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = mean + sd * gaussian.sample();
        }
    }

    private static int index(long half, long size) {
        return (int) ((half * size) >>> 32);
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}

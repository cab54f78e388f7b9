package io.tailwater.projection.internal.kernel;

import io.tailwater.projection.Distribution;
import java.util.Arrays;

/** The random numbers of one purpose, for every lane of a {@link BlockBatch}. */
public abstract class LaneDraws {
    /** The standard deviations within which a log10-normal metric is held. */
    public static final double LOG10_REACH = 4;

    private static final double LN_10 = StrictMath.log(10);

    /** Turns to the start of this block and, in a wider batch, of those that follow it. */
    public abstract void startBlock(int block);

    /** Gives each lane an entry of the table, each as likely as any other. One 64-bit draw serves two replicates. */
    public abstract void pick(double[] table, double[] lanes);

    /** Gives each lane one of {@code count} whole numbers, by the same draws as {@link #pick} would use. */
    abstract void integer(int first, long count, double[] lanes);

    /** Gives each lane a uniform value from low to high. One 64-bit draw serves two replicates. */
    public abstract void uniform(double low, double high, double[] lanes);

    /** Multiplies each lane by what {@link #uniform} would give it. */
    abstract void scaleByUniform(double low, double high, double[] lanes);

    public abstract void normal(double mean, double sd, double[] lanes);

    /** Adds to each lane the slope times what {@link #normal} would give it. */
    public abstract void addNormal(double slope, double mean, double sd, double[] sums);

    /** Gives each lane a value of a metric. */
    public final void fill(Distribution metric, Kernel kernel, double[] lanes) {
        if (metric instanceof Distribution.UniformInteger whole) {
            integer(whole.first(), whole.last() - whole.first() + 1L, lanes);
        } else if (metric instanceof Distribution.Uniform uniform) {
            uniform(uniform.low(), uniform.high(), lanes);
        } else if (metric instanceof Distribution.Normal normal) {
            normal(normal.mean(), normal.sd(), lanes);
        } else if (metric instanceof Distribution.Log10Normal logNormal) {
            normal(0, 1, lanes);
            double reach = LOG10_REACH;
            for (int lane = 0; lane < kernel.lanes(); lane++) {
                lanes[lane] =
                        LN_10 * (logNormal.mean() + logNormal.sd() * Math.max(-reach, Math.min(reach, lanes[lane])));
            }
            kernel.exp(lanes);
        } else {
            Arrays.fill(lanes, metric.low());
        }
    }
}

package io.tailwater.projection.internal.kernel;

/**
 * The least and greatest of a batch's values, and the sum of each of its blocks. A sum has one fixed order that vectors
 * of any width can follow: every eighth replicate makes a strand, and then the strands are added in turn.
 */
public final class BlockExtent {
    static final int STRANDS = 8;

    public final double[] sums;
    double min;
    double max;

    public BlockExtent(int blocks) {
        sums = new double[blocks];
    }

    /** Joins the extents of the strands, whose least and greatest values are given by their bits. */
    void join(long[] leasts, long[] greatests, double[] strands) {
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = 0; i < leasts.length; i++) {
            least = Math.min(least, leasts[i]);
            greatest = Math.max(greatest, greatests[i]);
        }
        min = Double.longBitsToDouble(least);
        max = Double.longBitsToDouble(greatest);
        for (int member = 0; member < sums.length; member++) {
            double sum = 0;
            for (int strand = 0; strand < STRANDS; strand++) {
                sum += strands[strand * sums.length + member];
            }
            sums[member] = sum;
        }
    }

    void clear() {
        min = Double.POSITIVE_INFINITY;
        max = 0;
    }

    /** Takes in the first values of one block. */
    void add(int member, double[] values, int length) {
        // Doubles that are not negative order as their bits do, and whole numbers compare faster.
        long least = Double.doubleToRawLongBits(min);
        long greatest = Double.doubleToRawLongBits(max);
        for (int lane = 0; lane < length; lane++) {
            long bits = Double.doubleToRawLongBits(values[lane]);
            least = bits < least ? bits : least;
            greatest = bits > greatest ? bits : greatest;
        }
        min = Double.longBitsToDouble(least);
        max = Double.longBitsToDouble(greatest);
        double sum = 0;
        for (int strand = 0; strand < STRANDS; strand++) {
            double total = 0;
            for (int lane = strand; lane < length; lane += STRANDS) {
                total += values[lane];
            }
            sum += total;
        }
        sums[member] = sum;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }
}

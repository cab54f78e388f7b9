package io.tailwater.projection;

/**
 * The least, greatest and sum of a block's values. The sum has one fixed order that vectors of any width can follow:
 * every eighth lane makes a strand, and then the strands are added in turn.
 */
final class BlockExtent {
    static final int STRANDS = 8;

    double min;
    double max;
    double sum;

    /** Joins the extents of the strands, whose least and greatest values are given by their bits. */
    void join(long[] leasts, long[] greatests, double[] sums) {
        long least = Long.MAX_VALUE;
        long greatest = 0;
        sum = 0;
        for (int strand = 0; strand < STRANDS; strand++) {
            least = Math.min(least, leasts[strand]);
            greatest = Math.max(greatest, greatests[strand]);
            sum += sums[strand];
        }
        min = Double.longBitsToDouble(least);
        max = Double.longBitsToDouble(greatest);
    }

    void measure(double[] values, int length) {
        // Doubles that are not negative order as their bits do, and whole numbers compare faster.
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int lane = 0; lane < length; lane++) {
            long bits = Double.doubleToRawLongBits(values[lane]);
            least = bits < least ? bits : least;
            greatest = bits > greatest ? bits : greatest;
        }
        min = Double.longBitsToDouble(least);
        max = Double.longBitsToDouble(greatest);
        sum = 0;
        for (int strand = 0; strand < STRANDS; strand++) {
            double total = 0;
            for (int lane = strand; lane < length; lane += STRANDS) {
                total += values[lane];
            }
            sum += total;
        }
    }
}

package io.tailwater.projection.internal.kernel;

import io.tailwater.projection.ProjectionPlan;
import io.tailwater.stats.LogHistogram;
import io.tailwater.stats.Tally;

/**
 * The blocks that a kernel projects at once, and which lane holds which replicate. Blocks take turns: replicate r of
 * member m lies in lane r x width + m. So a vector holds one replicate of each block, and the blocks' random streams, each
 * of which can only be drawn in order, are drawn side by side.
 *
 * <p>Every lane is computed, but only the plan's own replicates are counted. Sums are taken block by block, so the width
 * changes no digit.
 */
public final class BlockBatch {
    private static final int BLOCK = ProjectionPlan.BLOCK;

    public final int lanes;
    private final Kernel kernel;
    private final int width;
    /** 1 for a lane that is counted, and 0 for any other. */
    private final int[] counted;

    private final double[] own = new double[BLOCK];

    private final HotLoop<double[], LogHistogram> binning = this::binAll;
    private int members;
    private int replicates;
    private double least;
    private double greatest;

    public BlockBatch(Kernel kernel) {
        this.kernel = kernel;
        width = kernel.width();
        lanes = kernel.lanes();
        counted = new int[lanes];
    }

    /** Counts so many replicates from here on. */
    public void hold(int count) {
        if (count != replicates) {
            replicates = count;
            members = (count + BLOCK - 1) / BLOCK;
            for (int lane = 0; lane < lanes; lane++) {
                counted[lane] = lane / width < replicatesIn(lane % width) ? 1 : 0;
            }
        }
    }

    /** How many blocks are counted. Only the last may be short. */
    public int members() {
        return members;
    }

    /** How many replicates are counted. */
    public int replicates() {
        return replicates;
    }

    public boolean isFull() {
        return replicates == lanes;
    }

    public int replicatesIn(int member) {
        return Math.min(BLOCK, replicates - member * BLOCK);
    }

    public int lane(int member, int replicate) {
        return replicate * width + member;
    }

    /** 1 if a lane is counted, or else 0. */
    public int counts(int lane) {
        return counted[lane];
    }

    /** One block's values in the order of its replicates, until the next call. */
    double[] member(int member, double[] values) {
        if (width == 1) {
            return values;
        }
        for (int replicate = 0; replicate < BLOCK; replicate++) {
            own[replicate] = values[lane(member, replicate)];
        }
        return own;
    }

    public void measure(double[] values, BlockExtent extent) {
        if (isFull()) {
            kernel.measure(values, extent);
            return;
        }
        extent.clear();
        for (int member = 0; member < members; member++) {
            extent.add(member, member(member, values), replicatesIn(member));
        }
    }

    /** Adds values that have been measured. */
    public void bin(double[] values, BlockExtent extent, LogHistogram histogram) {
        if (isFull()) {
            least = extent.min;
            greatest = extent.max;
            HotLoop.run(binning, values, histogram);
            return;
        }
        for (int member = 0; member < members; member++) {
            histogram.addAll(member(member, values), replicatesIn(member), extent.min, extent.max);
        }
    }

    private void binAll(double[] values, LogHistogram histogram) {
        histogram.addAll(values, lanes, least, greatest);
    }

    public void tally(double[] values, Tally tally) {
        for (int member = 0; member < members; member++) {
            tally.addAll(member(member, values), replicatesIn(member));
        }
    }

    public int countUnder(double[] values, double threshold) {
        int count = 0;
        for (int lane = 0; lane < lanes; lane++) {
            count += counted[lane] & (values[lane] < threshold ? 1 : 0);
        }
        return count;
    }
}

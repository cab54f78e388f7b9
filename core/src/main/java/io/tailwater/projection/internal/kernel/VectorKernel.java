package io.tailwater.projection.internal.kernel;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on {@code jdk.incubator.vector}, for one block or for as many as a vector has lanes. It never fuses a multiply
 * and an add, which would change the digits.
 */
final class VectorKernel implements Kernel {
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    static final int WIDTH = DOUBLES.length();
    /** The lanes of a wide batch. */
    static final int ALL = WIDTH * LANES;

    /** Arrays that lie a multiple of 4 KB apart would compete for the same places in the processor's cache. */
    private static final int PADDING = 34;

    static {
        VectorWarmUp.run();
    }

    private final int blocks;
    private final VectorStep step;
    private final VectorExponential exponential;
    private final long[] draws;
    private final VectorNormals normals;
    private final VectorExtent extents;
    private final HotLoop<double[], double[]> lowering = this::lowerEach;

    VectorKernel() {
        this(1);
    }

    private VectorKernel(int blocks) {
        this.blocks = blocks;
        extents = new VectorExtent(blocks);
        draws = new long[length()];
        normals = new VectorNormals(draws, newLanes());
        step = new VectorStep(lanes(), newLanes(), newLanes());
        exponential = new VectorExponential(lanes(), newLanes());
    }

    static boolean isUseful() {
        return WIDTH > 1 && WIDTH <= BlockExtent.STRANDS;
    }

    @Override
    public int width() {
        return blocks;
    }

    @Override
    public double[] newLanes() {
        return new double[length()];
    }

    private int length() {
        return blocks == 1 ? LANES : ALL + PADDING;
    }

    /** A batch costs the same however few of its blocks are wanted, so it pays only where it is mostly full. */
    @Override
    public Kernel widened(int wanted) {
        return wanted < WIDTH ? this : new VectorKernel(WIDTH);
    }

    @Override
    public LaneDraws spread(Draws stream) {
        return blocks == 1 ? stream : new VectorDraws(stream, draws, normals);
    }

    @Override
    public StageScaler scaler(List<StageScaler.Factor> factors) {
        return blocks == 1 ? StageScaler.plain(factors) : new VectorScaler(factors);
    }

    @Override
    public void step(MatrixBands bands, double[][] fish, double[] recruitment, double[] totals) {
        step.advance(bands, fish, recruitment, totals);
    }

    @Override
    public void exp(double[] values) {
        exponential.replace(values);
    }

    @Override
    public void measure(double[] values, BlockExtent extent) {
        extents.measure(values, extent);
    }

    @Override
    public void lower(double[] lowest, double[] values) {
        HotLoop.run(lowering, lowest, values);
    }

    /** Doubles that are not negative order as their bits do, and whole numbers compare faster. */
    private void lowerEach(double[] lowest, double[] values) {
        int lanes = lanes();
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            LongVector least = DoubleVector.fromArray(DOUBLES, lowest, lane).reinterpretAsLongs();
            LongVector next = DoubleVector.fromArray(DOUBLES, values, lane).reinterpretAsLongs();
            least.min(next).reinterpretAsDoubles().intoArray(lowest, lane);
        }
    }
}

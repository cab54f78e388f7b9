package io.tailwater.projection.internal.kernel;

import io.tailwater.projection.ProjectionPlan;
import java.util.List;
import java.util.stream.Stream;

/**
 * The arithmetic on a {@link BlockBatch} of replicates, which lie side by side in the lanes of arrays.
 * Every kernel does the same operations on a lane in the same order, so all give the same digits.
 */
public interface Kernel {
    /** The lanes of one block. */
    int LANES = ProjectionPlan.BLOCK;

    /** The blocks in a batch. */
    default int width() {
        return 1;
    }

    default int lanes() {
        return width() * LANES;
    }

    /** An array for the lanes, which may have some unused ones after them. */
    default double[] newLanes() {
        return new double[lanes()];
    }

    /** Lanes for each of so many stages. */
    default double[][] newStages(int stages) {
        return Stream.generate(this::newLanes).limit(stages).toArray(double[][]::new);
    }

    /** The kernel that is fastest for so many blocks of the papers' model. It may take several at once. */
    default Kernel widened(int wanted) {
        return this;
    }

    /** The stream, run for each block of a batch. */
    default LaneDraws spread(Draws stream) {
        return stream;
    }

    /** Moves the fish one year on by the top row and two diagonals, and leaves each lane's sum in {@code totals}. */
    void step(MatrixBands bands, double[][] fish, double[] recruitment, double[] totals);

    /** Finds the extent of a full batch. */
    void measure(double[] values, BlockExtent extent);

    /** Lowers each lane of {@code lowest} to its value, where that is lower. */
    void lower(double[] lowest, double[] values);

    /** Replaces each value by {@link Exponential#of}. */
    void exp(double[] values);

    /** What multiplies stages by these factors. */
    default StageScaler scaler(List<StageScaler.Factor> factors) {
        return StageScaler.plain(factors);
    }

    /** The vector kernel if this runtime has the vector module and hardware for it, else the plain one. */
    static Kernel fastest() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
        } catch (ClassNotFoundException withoutVectorModule) {
            return new PlainKernel();
        }
        return VectorKernel.isUseful() ? new VectorKernel() : new PlainKernel();
    }
}

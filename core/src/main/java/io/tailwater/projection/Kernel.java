package io.tailwater.projection;

import java.util.List;

/**
 * The arithmetic on a block of replicates, which lie side by side in arrays of {@link ProjectionPlan#BLOCK} lanes.
 * Every kernel does the same operations on a lane in the same order, so all give the same digits.
 */
interface Kernel {
    int LANES = ProjectionPlan.BLOCK;

    /** Moves the fish one year on by the top row and two diagonals, and leaves each lane's sum in {@code totals}. */
    void step(Bands bands, double[][] fish, double[] recruitment, double[] totals);

    /** Finds the extent of a whole block. */
    void measure(double[] values, BlockExtent extent);

    /** Lowers each lane of {@code lowest} to its value, where that is lower. */
    void lower(double[] lowest, double[] values);

    /** Replaces each value by {@link Exponential#of}. */
    void exp(double[] values);

    /** What multiplies stages by these factors. */
    Scaler scaler(List<Scaler.Factor> factors);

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

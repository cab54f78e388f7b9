package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Exponential#of} on vectors. */
final class VectorExponential {
    private static final double TAYLOR_3 = Exponential.coefficient(3);
    private static final double TAYLOR_4 = Exponential.coefficient(4);
    private static final double TAYLOR_5 = Exponential.coefficient(5);
    private static final double TAYLOR_6 = Exponential.coefficient(6);
    private static final double TAYLOR_7 = Exponential.coefficient(7);
    private static final double TAYLOR_8 = Exponential.coefficient(8);
    private static final double TAYLOR_9 = Exponential.coefficient(9);
    private static final double TAYLOR_10 = Exponential.coefficient(10);
    private static final double TAYLOR_11 = Exponential.coefficient(11);
    private static final double TAYLOR_12 = Exponential.coefficient(12);

    private final int lanes;
    private final double[] scratch;
    private final HotLoop<double[], double[]> reducing = this::reduce;
    private final HotLoop<double[], double[]> raising = this::raise;

    VectorExponential(int lanes, double[] scratch) {
        this.lanes = lanes;
        this.scratch = scratch;
    }

    /** In two passes, since the processor overlaps more short chains of operations than long ones. */
    void replace(double[] values) {
        HotLoop.run(reducing, values, scratch);
        HotLoop.run(raising, values, scratch);
    }

    private void reduce(double[] values, double[] powers) {
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, values, lane);
            x = x.blend(Exponential.LIMIT, x.compare(VectorOperators.GT, Exponential.LIMIT));
            x = x.blend(-Exponential.LIMIT, x.lt(-Exponential.LIMIT));
            DoubleVector shifted = x.mul(Exponential.LOG2_E).add(Exponential.ROUNDER);
            DoubleVector k = shifted.sub(Exponential.ROUNDER);
            x.sub(k.mul(Exponential.LN2_HIGH)).sub(k.mul(Exponential.LN2_LOW)).intoArray(values, lane);
            shifted.intoArray(powers, lane);
        }
    }

    private void raise(double[] values, double[] powers) {
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            DoubleVector r = DoubleVector.fromArray(DOUBLES, values, lane);
            DoubleVector square = r.mul(r);
            DoubleVector even = square.mul(TAYLOR_12).add(TAYLOR_10).mul(square).add(TAYLOR_8);
            even = even.mul(square).add(TAYLOR_6).mul(square).add(TAYLOR_4);
            even = even.mul(square).add(0.5).mul(square).add(1.0);
            DoubleVector odd = square.mul(TAYLOR_11).add(TAYLOR_9).mul(square).add(TAYLOR_7);
            odd = odd.mul(square)
                    .add(TAYLOR_5)
                    .mul(square)
                    .add(TAYLOR_3)
                    .mul(square)
                    .add(1.0);
            odd.mul(r)
                    .add(even)
                    .reinterpretAsLongs()
                    .add(DoubleVector.fromArray(DOUBLES, powers, lane)
                            .reinterpretAsLongs()
                            .lanewise(VectorOperators.LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(values, lane);
        }
    }
}

package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.ALL;
import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Finds a {@link BlockExtent} on vectors. */
final class VectorExtent {
    private static final int STRANDS = BlockExtent.STRANDS;
    /** The vectors of a wide batch that go in one pass. */
    private static final int ABREAST = 4;

    private final long[] leasts;
    private final long[] greatests;
    private final double[] sums;
    private final double[] zeros = new double[WIDTH];
    private final HotLoop<double[], double[]> measuring;

    VectorExtent(int blocks) {
        sums = new double[blocks * STRANDS];
        leasts = new long[blocks == 1 ? STRANDS : sums.length / ABREAST];
        greatests = new long[leasts.length];
        measuring = blocks == 1 ? this::measureBlock : this::measureBundle;
    }

    void measure(double[] values, BlockExtent extent) {
        HotLoop.run(measuring, values, sums);
        extent.join(leasts, greatests, sums);
    }

    private void measureBlock(double[] values, double[] strands) {
        for (int strand = 0; strand < STRANDS; strand += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, values, strand);
            LongVector least = sum.reinterpretAsLongs();
            LongVector greatest = least;
            for (int lane = strand + STRANDS; lane < Kernel.LANES; lane += STRANDS) {
                DoubleVector next = DoubleVector.fromArray(DOUBLES, values, lane);
                LongVector bits = next.reinterpretAsLongs();
                least = least.min(bits);
                greatest = greatest.max(bits);
                sum = sum.add(next);
            }
            least.intoArray(leasts, strand);
            greatest.intoArray(greatests, strand);
            sum.intoArray(strands, strand);
        }
    }

    /** Takes neighboring strands together, so that it reads memory in order and no sum waits for another. */
    private void measureBundle(double[] values, double[] strands) {
        for (int strand = 0; strand < STRANDS * WIDTH; strand += ABREAST * WIDTH) {
            DoubleVector sumA = DoubleVector.fromArray(DOUBLES, zeros, 0);
            DoubleVector sumB = sumA;
            DoubleVector sumC = sumA;
            DoubleVector sumD = sumA;
            LongVector least = DoubleVector.fromArray(DOUBLES, values, strand).reinterpretAsLongs();
            LongVector greatest = least;
            for (int lane = strand; lane < ALL; lane += STRANDS * WIDTH) {
                DoubleVector a = DoubleVector.fromArray(DOUBLES, values, lane);
                DoubleVector b = DoubleVector.fromArray(DOUBLES, values, lane + WIDTH);
                DoubleVector c = DoubleVector.fromArray(DOUBLES, values, lane + 2 * WIDTH);
                DoubleVector d = DoubleVector.fromArray(DOUBLES, values, lane + 3 * WIDTH);
                sumA = sumA.add(a);
                sumB = sumB.add(b);
                sumC = sumC.add(c);
                sumD = sumD.add(d);
                LongVector bitsA = a.reinterpretAsLongs();
                LongVector bitsB = b.reinterpretAsLongs();
                LongVector bitsC = c.reinterpretAsLongs();
                LongVector bitsD = d.reinterpretAsLongs();
                least = least.min(bitsA.min(bitsB).min(bitsC).min(bitsD));
                greatest = greatest.max(bitsA.max(bitsB).max(bitsC).max(bitsD));
            }
            sumA.intoArray(strands, strand);
            sumB.intoArray(strands, strand + WIDTH);
            sumC.intoArray(strands, strand + 2 * WIDTH);
            sumD.intoArray(strands, strand + 3 * WIDTH);
            least.intoArray(leasts, strand / ABREAST);
            greatest.intoArray(greatests, strand / ABREAST);
        }
    }
}

package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.ALL;
import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.LONGS;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Gives a {@link BlockBatch} the digits of {@link Draws}. Each lane of a vector runs the generator of another block. */
final class VectorDraws extends LaneDraws {
    /** The two words of each block's generator. */
    final long[] firsts = new long[WIDTH];

    final long[] seconds = new long[WIDTH];

    /** Seeds each block's generator. */
    private final Draws single;

    private final long[] positions;
    private final VectorNormals normals;
    /** How many positions the next draws choose among. */
    private long choices;

    private final HotLoop<long[], long[]> choosing = this::choose;
    private final HotLoop<double[], double[]> picking = this::lookUp;

    /** The last two hold nothing from one call to the next, so streams can share them. */
    VectorDraws(Draws single, long[] scratch, VectorNormals normals) {
        this.single = single;
        positions = scratch;
        this.normals = normals;
    }

    @Override
    public void startBlock(int first) {
        for (int member = 0; member < WIDTH; member++) {
            single.startBlock(first + member);
            single.lend(member, firsts, seconds);
        }
    }

    private void drawPositions(long count) {
        choices = count;
        HotLoop.run(choosing, firsts, seconds);
    }

    private void choose(long[] first, long[] second) {
        long[] into = positions;
        long size = choices;
        LongVector s0 = LongVector.fromArray(LONGS, first, 0);
        LongVector s1 = LongVector.fromArray(LONGS, second, 0);
        for (int lane = 0; lane < ALL; lane += 2 * WIDTH) {
            LongVector draw = s0.add(s1).lanewise(ROL, 17).add(s0);
            draw.lanewise(LSHR, 32).mul(size).lanewise(LSHR, 32).intoArray(into, lane);
            draw.and(Draws.LOW_HALF).mul(size).lanewise(LSHR, 32).intoArray(into, lane + WIDTH);
            LongVector mixed = s0.lanewise(XOR, s1);
            s0 = s0.lanewise(ROL, 49).lanewise(XOR, mixed).lanewise(XOR, mixed.lanewise(LSHL, 21));
            s1 = mixed.lanewise(ROL, 28);
        }
        s0.intoArray(first, 0);
        s1.intoArray(second, 0);
    }

    @Override
    public void pick(double[] table, double[] lanes) {
        drawPositions(table.length);
        HotLoop.run(picking, table, lanes);
    }

    private void lookUp(double[] table, double[] lanes) {
        long[] places = positions;
        for (int lane = 0; lane < ALL; lane++) {
            lanes[lane] = table[(int) places[lane]];
        }
    }

    @Override
    void integer(int first, long count, double[] lanes) {
        drawPositions(count);
        for (int lane = 0; lane < ALL; lane++) {
            lanes[lane] = first + (int) positions[lane];
        }
    }

    @Override
    public void uniform(double low, double high, double[] lanes) {
        Arrays.fill(lanes, 1);
        scaleByUniform(low, high, lanes);
    }

    @Override
    void scaleByUniform(double low, double high, double[] lanes) {
        // A position among 2^32 is the half of the draw itself.
        drawPositions(1L << 32);
        scale(positions, Draws.step(low, high), Draws.middle(low, high), lanes);
    }

    private static void scale(long[] halves, double step, double middle, double[] lanes) {
        for (int lane = 0; lane < ALL; lane += WIDTH) {
            LongVector biased = LongVector.fromArray(LONGS, halves, lane).lanewise(XOR, Draws.BIAS_BITS);
            DoubleVector factor =
                    biased.reinterpretAsDoubles().sub(Draws.BIAS).mul(step).add(middle);
            factor.mul(DoubleVector.fromArray(DOUBLES, lanes, lane)).intoArray(lanes, lane);
        }
    }

    @Override
    public void normal(double mean, double sd, double[] lanes) {
        Arrays.fill(lanes, 0);
        addNormal(1, mean, sd, lanes);
    }

    @Override
    public void addNormal(double slope, double mean, double sd, double[] sums) {
        normals.add(firsts, seconds, slope, mean, sd, sums);
    }
}

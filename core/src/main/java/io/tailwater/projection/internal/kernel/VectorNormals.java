package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.ALL;
import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.LONGS;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Normal values for a {@link BlockBatch}. The blocks' generators run together until one falls on the edge of the
 * {@link Ziggurat}. That one goes on alone until it has its value, and then they all run together again.
 */
final class VectorNormals {
    /** Setting half of a draw into the low bits of each makes a double of it, plus their sum, without rounding. */
    private static final double HIGH_BIAS = 0x1p84 + 0x1p63;

    private static final double LOW_BIAS = 0x1p52;
    private static final long HIGH_BIAS_BITS = Double.doubleToRawLongBits(HIGH_BIAS);
    private static final long LOW_BIAS_BITS = Double.doubleToRawLongBits(LOW_BIAS);

    private final long[] draws;
    private final double[] widths;
    private final int[] edgeLanes = new int[ALL];
    private final double[] edgeValues = new double[ALL];

    private final Draws alone = new Draws(0, "edge");
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this::next);
    /** The draw that fell on the edge, until the sampler has taken it; then 0, which is never on the edge. */
    private long onEdge;
    /** How many lanes have their draws. */
    private int drawn;

    private final HotLoop<long[], long[]> drawing = this::drawToEdge;
    private final HotLoop<long[], double[]> layering = VectorNormals::findWidths;

    VectorNormals(long[] draws, double[] widths) {
        this.draws = draws;
        this.widths = widths;
    }

    /** Does {@link LaneDraws#addNormal} from the generators with these two words. */
    void add(long[] firsts, long[] seconds, double slope, double mean, double sd, double[] sums) {
        int edges = 0;
        drawn = 0;
        while (drawn < ALL) {
            HotLoop.run(drawing, firsts, seconds);
            int row = drawn - WIDTH;
            for (int members = membersOnEdge(row); members != 0; members &= members - 1) {
                int member = Integer.numberOfTrailingZeros(members);
                onEdge = draws[row + member];
                alone.takeBack(member, firsts, seconds);
                edgeLanes[edges] = row + member;
                edgeValues[edges++] = gaussian.sample();
                alone.lend(member, firsts, seconds);
            }
        }
        HotLoop.run(layering, draws, widths);
        for (int edge = 0; edge < edges; edge++) {
            draws[edgeLanes[edge]] = 1;
            widths[edgeLanes[edge]] = edgeValues[edge];
        }
        addProducts(draws, widths, slope, mean, sd, sums);
    }

    private void drawToEdge(long[] firsts, long[] seconds) {
        long[] into = draws;
        LongVector s0 = LongVector.fromArray(LONGS, firsts, 0);
        LongVector s1 = LongVector.fromArray(LONGS, seconds, 0);
        int lane = drawn;
        while (lane < ALL) {
            LongVector draw = s0.add(s1).lanewise(ROL, 17).add(s0);
            LongVector mixed = s0.lanewise(XOR, s1);
            s0 = s0.lanewise(ROL, 49).lanewise(XOR, mixed).lanewise(XOR, mixed.lanewise(LSHL, 21));
            s1 = mixed.lanewise(ROL, 28);
            draw.intoArray(into, lane);
            lane += WIDTH;
            if (draw.and(Ziggurat.LAYER_BITS).compare(GT, Ziggurat.LAYERS - 1).anyTrue()) {
                break;
            }
        }
        drawn = lane;
        s0.intoArray(firsts, 0);
        s1.intoArray(seconds, 0);
    }

    /** A bit for each block. It is found without a branch, which the processor could not foresee. */
    private int membersOnEdge(int row) {
        int members = 0;
        for (int member = 0; member < WIDTH; member++) {
            members |= ((Ziggurat.LAYERS - 1 - Ziggurat.layer(draws[row + member])) >>> 31) << member;
        }
        return members;
    }

    private long next() {
        long draw = onEdge == 0 ? alone.next() : onEdge;
        onEdge = 0;
        return draw;
    }

    private static void findWidths(long[] draws, double[] widths) {
        for (int lane = 0; lane < ALL; lane++) {
            widths[lane] = Ziggurat.WIDTHS[Ziggurat.layer(draws[lane])];
        }
    }

    /** Adding a draw's two halves rounds once, as converting it would, and is much faster. */
    private static void addProducts(
            long[] draws, double[] widths, double slope, double mean, double sd, double[] sums) {
        for (int lane = 0; lane < ALL; lane += WIDTH) {
            LongVector draw = LongVector.fromArray(LONGS, draws, lane);
            DoubleVector high =
                    draw.lanewise(LSHR, 32).lanewise(XOR, HIGH_BIAS_BITS).reinterpretAsDoubles();
            DoubleVector low =
                    draw.and(Draws.LOW_HALF).lanewise(XOR, LOW_BIAS_BITS).reinterpretAsDoubles();
            DoubleVector standard =
                    high.sub(HIGH_BIAS + LOW_BIAS).add(low).mul(DoubleVector.fromArray(DOUBLES, widths, lane));
            DoubleVector term = standard.mul(sd).add(mean).mul(slope);
            term.add(DoubleVector.fromArray(DOUBLES, sums, lane)).intoArray(sums, lane);
        }
    }
}

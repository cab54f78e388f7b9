package io.tailwater.projection;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on {@code jdk.incubator.vector}. It never fuses a multiply and an add, which would change the digits. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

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

    private final double[] recruits = new double[LANES];
    /** Stands in for the stages that a last group lacks, and for the sums before the first group. */
    private final double[] zeros = new double[LANES];

    private final double[] powers = new double[LANES];
    private final long[] leasts = new long[BlockExtent.STRANDS];
    private final long[] greatests = new long[BlockExtent.STRANDS];
    private final double[] sums = new double[BlockExtent.STRANDS];

    private final VectorLoop<double[], BlockExtent> measuring = this::measureStrands;
    private final VectorLoop<double[], double[]> lowering = VectorKernel::lowerEach;
    private final VectorLoop<double[], double[]> reducing = VectorKernel::reduce;
    private final VectorLoop<double[], double[]> raising = VectorKernel::raise;

    static boolean isUseful() {
        return WIDTH > 1 && WIDTH <= BlockExtent.STRANDS;
    }

    @Override
    public void step(Bands bands, double[][] fish, double[] recruitment, double[] totals) {
        double[] born = zeros;
        double[] alive = zeros;
        for (int top = (fish.length + 1) / 3 * 3; top > 0; top -= 3) {
            advanceThree(bands, fish, top, born, alive, totals);
            born = recruits;
            alive = totals;
        }
        advanceFirst(bands, fish[0], recruitment, born, alive, totals);
    }

    /**
     * Three stages go in one pass, since stores, not arithmetic, limit the speed. With five, the method passes the JIT
     * compiler's limit on inlining, and its vectors become objects.
     */
    private void advanceThree(Bands bands, double[][] fish, int top, double[] born, double[] alive, double[] totals) {
        double[] high = top < fish.length ? fish[top] : zeros;
        double[] middle = top - 1 < fish.length ? fish[top - 1] : zeros;
        double[] low = fish[top - 2];
        double[] below = fish[top - 3];
        double breedHigh = bands.recruits[top];
        double breedMiddle = bands.recruits[top - 1];
        double breedLow = bands.recruits[top - 2];
        double stayHigh = bands.staying[top];
        double stayMiddle = bands.staying[top - 1];
        double stayLow = bands.staying[top - 2];
        double intoHigh = bands.arriving[top];
        double intoMiddle = bands.arriving[top - 1];
        double intoLow = bands.arriving[top - 2];
        double[] offspring = recruits;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector h = load(high, lane);
            DoubleVector m = load(middle, lane);
            DoubleVector l = load(low, lane);
            DoubleVector nextH = h.mul(stayHigh).add(m.mul(intoHigh));
            DoubleVector nextM = m.mul(stayMiddle).add(l.mul(intoMiddle));
            DoubleVector nextL = l.mul(stayLow).add(load(below, lane).mul(intoLow));
            DoubleVector young = load(born, lane)
                    .add(h.mul(breedHigh))
                    .add(m.mul(breedMiddle))
                    .add(l.mul(breedLow));
            DoubleVector total = load(alive, lane).add(nextH).add(nextM).add(nextL);
            nextH.intoArray(high, lane);
            nextM.intoArray(middle, lane);
            nextL.intoArray(low, lane);
            young.intoArray(offspring, lane);
            total.intoArray(totals, lane);
        }
    }

    private static void advanceFirst(
            Bands bands, double[] first, double[] recruitment, double[] born, double[] alive, double[] totals) {
        double breed = bands.recruits[0];
        double stay = bands.staying[0];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector now = load(first, lane);
            DoubleVector next =
                    now.mul(stay).add(load(born, lane).add(now.mul(breed)).mul(load(recruitment, lane)));
            next.intoArray(first, lane);
            load(alive, lane).add(next).intoArray(totals, lane);
        }
    }

    @Override
    public void measure(double[] values, BlockExtent extent) {
        VectorLoop.run(measuring, values, extent);
    }

    private void measureStrands(double[] values, BlockExtent extent) {
        for (int strand = 0; strand < BlockExtent.STRANDS; strand += WIDTH) {
            DoubleVector sum = load(values, strand);
            LongVector least = sum.reinterpretAsLongs();
            LongVector greatest = least;
            for (int lane = strand + BlockExtent.STRANDS; lane < LANES; lane += BlockExtent.STRANDS) {
                DoubleVector next = load(values, lane);
                LongVector bits = next.reinterpretAsLongs();
                least = least.min(bits);
                greatest = greatest.max(bits);
                sum = sum.add(next);
            }
            least.intoArray(leasts, strand);
            greatest.intoArray(greatests, strand);
            sum.intoArray(sums, strand);
        }
        extent.join(leasts, greatests, sums);
    }

    @Override
    public void lower(double[] lowest, double[] values) {
        VectorLoop.run(lowering, lowest, values);
    }

    private static void lowerEach(double[] lowest, double[] values) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector least = load(lowest, lane);
            DoubleVector next = load(values, lane);
            least.blend(next, next.lt(least)).intoArray(lowest, lane);
        }
    }

    @Override
    public Scaler scaler(List<Scaler.Factor> factors) {
        return VectorScaler.isUseful(factors.size()) ? new VectorScaler(factors) : Scaler.plain(factors);
    }

    /** In two passes, since the processor overlaps more short chains of operations than long ones. */
    @Override
    public void exp(double[] values) {
        VectorLoop.run(reducing, values, powers);
        VectorLoop.run(raising, values, powers);
    }

    private static void reduce(double[] values, double[] powers) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = load(values, lane);
            x = x.blend(Exponential.LIMIT, x.compare(VectorOperators.GT, Exponential.LIMIT));
            x = x.blend(-Exponential.LIMIT, x.lt(-Exponential.LIMIT));
            DoubleVector shifted = x.mul(Exponential.LOG2_E).add(Exponential.ROUNDER);
            DoubleVector k = shifted.sub(Exponential.ROUNDER);
            x.sub(k.mul(Exponential.LN2_HIGH)).sub(k.mul(Exponential.LN2_LOW)).intoArray(values, lane);
            shifted.intoArray(powers, lane);
        }
    }

    private static void raise(double[] values, double[] powers) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector r = load(values, lane);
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
                    .add(load(powers, lane).reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(values, lane);
        }
    }

    private static DoubleVector load(double[] values, int lane) {
        return DoubleVector.fromArray(SPECIES, values, lane);
    }
}

package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.ALL;
import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.LONGS;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Gives the digits of {@link VectorDraws#scaleByUniform}, for two stages at a time. Each step of a generator waits for the
 * last, so two generators run in little more than the time of one.
 */
final class VectorScaler implements StageScaler {
    private final Factor[] factors;

    /** The factors' streams must be {@link VectorDraws}. */
    VectorScaler(List<Factor> factors) {
        this.factors = factors.toArray(Factor[]::new);
    }

    @Override
    public void scale(double[][] fish) {
        int alone = factors.length % 2;
        if (alone == 1) {
            factors[0].scale(fish);
        }
        for (int i = alone; i < factors.length; i += 2) {
            scaleTwo(factors[i], fish[factors[i].stage()], factors[i + 1], fish[factors[i + 1].stage()]);
        }
    }

    /** It is written out in full, since the JIT compiler would not inline helpers into so many vector operations. */
    private static void scaleTwo(Factor a, double[] fishA, Factor b, double[] fishB) {
        VectorDraws streamA = (VectorDraws) a.stream();
        VectorDraws streamB = (VectorDraws) b.stream();
        double stepA = Draws.step(a.low(), a.high());
        double stepB = Draws.step(b.low(), b.high());
        double middleA = Draws.middle(a.low(), a.high());
        double middleB = Draws.middle(b.low(), b.high());
        LongVector a0 = LongVector.fromArray(LONGS, streamA.firsts, 0);
        LongVector a1 = LongVector.fromArray(LONGS, streamA.seconds, 0);
        LongVector b0 = LongVector.fromArray(LONGS, streamB.firsts, 0);
        LongVector b1 = LongVector.fromArray(LONGS, streamB.seconds, 0);
        for (int lane = 0; lane < ALL; lane += 2 * WIDTH) {
            LongVector drawA = a0.add(a1).lanewise(ROL, 17).add(a0);
            LongVector drawB = b0.add(b1).lanewise(ROL, 17).add(b0);
            LongVector mixedA = a0.lanewise(XOR, a1);
            LongVector mixedB = b0.lanewise(XOR, b1);
            a0 = a0.lanewise(ROL, 49).lanewise(XOR, mixedA).lanewise(XOR, mixedA.lanewise(LSHL, 21));
            b0 = b0.lanewise(ROL, 49).lanewise(XOR, mixedB).lanewise(XOR, mixedB.lanewise(LSHL, 21));
            a1 = mixedA.lanewise(ROL, 28);
            b1 = mixedB.lanewise(ROL, 28);
            DoubleVector evenA =
                    drawA.lanewise(LSHR, 32).lanewise(XOR, Draws.BIAS_BITS).reinterpretAsDoubles();
            evenA = evenA.sub(Draws.BIAS).mul(stepA).add(middleA);
            evenA.mul(DoubleVector.fromArray(DOUBLES, fishA, lane)).intoArray(fishA, lane);
            DoubleVector oddA =
                    drawA.and(Draws.LOW_HALF).lanewise(XOR, Draws.BIAS_BITS).reinterpretAsDoubles();
            oddA = oddA.sub(Draws.BIAS).mul(stepA).add(middleA);
            oddA.mul(DoubleVector.fromArray(DOUBLES, fishA, lane + WIDTH)).intoArray(fishA, lane + WIDTH);
            DoubleVector evenB =
                    drawB.lanewise(LSHR, 32).lanewise(XOR, Draws.BIAS_BITS).reinterpretAsDoubles();
            evenB = evenB.sub(Draws.BIAS).mul(stepB).add(middleB);
            evenB.mul(DoubleVector.fromArray(DOUBLES, fishB, lane)).intoArray(fishB, lane);
            DoubleVector oddB =
                    drawB.and(Draws.LOW_HALF).lanewise(XOR, Draws.BIAS_BITS).reinterpretAsDoubles();
            oddB = oddB.sub(Draws.BIAS).mul(stepB).add(middleB);
            oddB.mul(DoubleVector.fromArray(DOUBLES, fishB, lane + WIDTH)).intoArray(fishB, lane + WIDTH);
        }
        a0.intoArray(streamA.firsts, 0);
        a1.intoArray(streamA.seconds, 0);
        b0.intoArray(streamB.firsts, 0);
        b1.intoArray(streamB.seconds, 0);
    }
}

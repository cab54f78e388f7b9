package io.tailwater.projection.internal.kernel;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Shows the JIT compiler every vector operator that the kernels use, before it compiles any.
 *
 * <p>Otherwise it bets that the vector API only ever meets the first operators that it saw, and loses when another comes.
 * It then counts that lost bet against every operation of a loop. At about 25 operations it reaches
 * {@code PerMethodTrapLimit}, and makes objects of the vectors from there on, which is 3 to 10 times slower.
 */
final class VectorWarmUp {
    /** More calls than it takes for the compiler to begin its notes, and fewer than it takes to act on them. */
    private static final int ROUNDS = 300;

    private VectorWarmUp() {}

    static void run() {
        DoubleVector real = DoubleVector.zero(DoubleVector.SPECIES_PREFERRED);
        LongVector whole = real.reinterpretAsLongs();
        for (int round = 0; round < ROUNDS; round++) {
            real = real.add(1).sub(1).mul(1).blend(1, real.lt(1)).blend(1, real.compare(GT, 1));
            whole = whole.add(1).mul(1).min(1).max(1).and(1).or(1).lanewise(XOR, 1);
            whole = whole.lanewise(LSHL, 1).lanewise(LSHR, 1).lanewise(ROL, 1);
        }
    }
}

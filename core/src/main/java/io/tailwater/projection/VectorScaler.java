package io.tailwater.projection;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gives the digits of {@link Draws#scaleByUniform}. One stream cannot be drawn in parallel, so each lane of a vector runs
 * the generator of another stage.
 */
final class VectorScaler implements Scaler {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

    /** As many draws as make one vector of factors. */
    private static final VectorSpecies<Long> PAIRS =
            VectorSpecies.of(long.class, VectorShape.forBitSize(Math.max(Long.SIZE, DOUBLES.vectorBitSize() / 2)));

    private static final int WIDTH = DOUBLES.length();
    private static final int DRAWS = Kernel.LANES / 2;

    private final Factor[] factors;
    private final long[] firsts = new long[WIDTH];
    private final long[] seconds = new long[WIDTH];
    private final long[] interleaved = new long[DRAWS * WIDTH];
    private final long[] draws = new long[DRAWS];
    private final VectorLoop<long[], long[]> generating = this::generate;
    private final VectorLoop<Factor, double[]> multiplying = this::multiply;

    VectorScaler(List<Factor> factors) {
        this.factors = factors.toArray(Factor[]::new);
    }

    /** Narrower vectors, or fewer streams, are no faster than one stream after another. */
    static boolean isUseful(int streams) {
        return WIDTH >= 8 && streams >= 3;
    }

    @Override
    public void scale(double[][] fish) {
        for (int first = 0; first < factors.length; first += WIDTH) {
            int count = Math.min(WIDTH, factors.length - first);
            for (int lane = 0; lane < count; lane++) {
                factors[first + lane].stream().lend(lane, firsts, seconds);
            }
            VectorLoop.run(generating, firsts, seconds);
            for (int lane = 0; lane < count; lane++) {
                Factor factor = factors[first + lane];
                factor.stream().takeBack(lane, firsts, seconds);
                separate(lane, interleaved, draws);
                VectorLoop.run(multiplying, factor, fish[factor.stage()]);
            }
        }
    }

    /** The halves of each draw are swapped, since the high one is the first lane's and is stored second. */
    private void generate(long[] state0, long[] state1) {
        long[] all = interleaved;
        LongVector s0 = LongVector.fromArray(LONGS, state0, 0);
        LongVector s1 = LongVector.fromArray(LONGS, state1, 0);
        for (int place = 0; place < DRAWS * WIDTH; place += WIDTH) {
            rotate(rotate(s0.add(s1), 17).add(s0), 32).intoArray(all, place);
            LongVector mixed = s0.lanewise(VectorOperators.XOR, s1);
            s0 = rotate(s0, 49)
                    .lanewise(VectorOperators.XOR, mixed)
                    .lanewise(VectorOperators.XOR, mixed.lanewise(VectorOperators.LSHL, 21));
            s1 = rotate(mixed, 28);
        }
        s0.intoArray(state0, 0);
        s1.intoArray(state1, 0);
    }

    private static void separate(int lane, long[] all, long[] own) {
        for (int draw = 0; draw < DRAWS; draw++) {
            own[draw] = all[draw * WIDTH + lane];
        }
    }

    private void multiply(Factor factor, double[] fish) {
        double step = Draws.step(factor.low(), factor.high());
        double middle = Draws.middle(factor.low(), factor.high());
        long[] own = draws;
        for (int draw = 0; draw < DRAWS; draw += WIDTH / 2) {
            DoubleVector halves = (DoubleVector) LongVector.fromArray(PAIRS, own, draw)
                    .reinterpretAsInts()
                    .convertShape(VectorOperators.I2D, DOUBLES, 0);
            halves.mul(step)
                    .add(middle)
                    .mul(DoubleVector.fromArray(DOUBLES, fish, 2 * draw))
                    .intoArray(fish, 2 * draw);
        }
    }

    private static LongVector rotate(LongVector bits, int places) {
        return bits.lanewise(VectorOperators.LSHL, places).or(bits.lanewise(VectorOperators.LSHR, Long.SIZE - places));
    }
}

package io.tailwater.projection.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks that are drawn side by side get the numbers that each gets alone, which {@link DrawsTest} checks. */
class VectorDrawsTest {
    private static final int FIRST_BLOCK = 40;

    private final Kernel kernel = new VectorKernel().widened(Integer.MAX_VALUE);
    private final BlockBatch batch = new BlockBatch(kernel);

    static Stream<Named<BiConsumer<LaneDraws, double[]>>> kinds() {
        return Stream.of(
                Named.of("pick", (draws, lanes) -> draws.pick(new double[] {2, 3, 5, 7, 11}, lanes)),
                Named.of("pick of one", (draws, lanes) -> draws.pick(new double[] {2}, lanes)),
                Named.of("integer", (draws, lanes) -> draws.integer(-4, 38, lanes)),
                Named.of("any integer", (draws, lanes) -> draws.integer(Integer.MIN_VALUE, 1L << 32, lanes)),
                Named.of("uniform", (draws, lanes) -> draws.uniform(-0.3, 17, lanes)),
                Named.of("factor", (draws, lanes) -> draws.scaleByUniform(0.9, 1.1, lanes)),
                Named.of("normal", (draws, lanes) -> draws.normal(300, 80, lanes)),
                Named.of("added normal", (draws, lanes) -> draws.addNormal(-0.0031, 300, 80, lanes)));
    }

    /** So many years put the ziggurat's edge in first and last rows, and in two blocks at once. */
    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindOfDrawIsThatOfEachBlockAlone(BiConsumer<LaneDraws, double[]> kind) {
        LaneDraws together = kernel.spread(new Draws(5, "x"));
        together.startBlock(FIRST_BLOCK);
        double[] lanes = ones(kernel);
        Draws[] alone = new Draws[kernel.width()];
        double[][] expected = new double[alone.length][];
        for (int member = 0; member < alone.length; member++) {
            alone[member] = new Draws(5, "x");
            alone[member].startBlock(FIRST_BLOCK + member);
            expected[member] = Lanes.filled(1);
        }
        for (int year = 1; year <= 300; year++) {
            kind.accept(together, lanes);
            for (int member = 0; member < alone.length; member++) {
                kind.accept(alone[member], expected[member]);
                assertThat(Arrays.mismatch(batch.member(member, lanes), expected[member]))
                        .as("first wrong replicate of block %d in year %d", member, year)
                        .isEqualTo(-1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8, 9, 19})
    void stagesScaledInPairsGetTheFactorsOfEachAlone(int stages) {
        double[][] together = threeYears(kernel, stages, FIRST_BLOCK);
        for (int member = 0; member < kernel.width(); member++) {
            double[][] alone = threeYears(new PlainKernel(), stages, FIRST_BLOCK + member);
            for (int stage = 0; stage < stages; stage++) {
                assertThat(batch.member(member, together[stage])).isEqualTo(alone[stage]);
            }
        }
    }

    private static double[][] threeYears(Kernel kernel, int stages, int block) {
        List<StageScaler.Factor> factors = IntStream.range(0, stages)
                .mapToObj(stage -> new StageScaler.Factor(
                        stage, 0.5, 1 + 0.01 * stage, kernel.spread(new Draws(5, "stage " + stage))))
                .toList();
        factors.forEach(factor -> factor.stream().startBlock(block));
        double[][] fish = factors.stream().map(factor -> ones(kernel)).toArray(double[][]::new);
        StageScaler scaler = kernel.scaler(factors);
        for (int year = 1; year <= 3; year++) {
            scaler.scale(fish);
        }
        return fish;
    }

    private static double[] ones(Kernel kernel) {
        double[] lanes = kernel.newLanes();
        Arrays.fill(lanes, 1);
        return lanes;
    }
}

package io.tailwater.projection.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.TestFiles;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Projector;
import io.tailwater.projection.Scenario;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.projection.ScenarioSummary;
import io.tailwater.projection.internal.summary.BaselinePairing;
import io.tailwater.report.Json;
import io.tailwater.stats.Span;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.StudyResult;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projecting several blocks at once gives the digits of projecting them one by one. */
class BlockBatchTest {
    private static final String STUDY = """
            name: Bundles
            population: {matrix: %s}
            recruitment: {effects: {flow: %s}}
            environment: {distributions: {flow: {normal: {mean: 0, sd: 1}}}}
            projection: {years: %d, replicates: %d, initial: 1000, quasi_extinction: 900}
            scenarios:
              baseline: {}
              dry: {episodes: [{years: [2, 2], set: {flow: {uniform: [-2, 0]}}}]}
            """;

    private static final String TWO_STAGES = "[[0.3, 1.1], [0.4, 0.4]]";

    private static StudyResult inBatches(String study) {
        FittedStudy fitted = TestFiles.fit(study);
        StudyResult result = fitted.project(Projector.fastest(1), replicates -> {});
        assertThat(Json.write(result)).isEqualTo(Json.write(fitted.project(Projector.plain(1), replicates -> {})));
        return result;
    }

    /** Some entries lie off the top row and the two diagonals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 11})
    void anyMatrixAndAnyLastBlock(int stages) {
        Random random = new Random(stages);
        double[][] matrix = new double[stages][stages];
        for (int to = 0; to < stages; to++) {
            for (int from = 0; from < stages; from++) {
                boolean isFilled = to == 0 || to == from || to == from + 1 || random.nextInt(5) == 0;
                matrix[to][from] = isFilled ? random.nextInt(1, 1000) / (to == 0 ? 500.0 : 1000.0 * stages) : 0;
            }
        }
        inBatches(STUDY.formatted(Arrays.deepToString(matrix), 0.3, 6, random.nextInt(2048, 4200)));
    }

    @ParameterizedTest
    @CsvSource({"'[[900, 900], [0.5, 0.5]]', 3", "'[[0.001, 0.001], [0.001, 0.001]]', 3", "[[1]], 150"})
    void populationsThatLeaveTheRangeOfADouble(String matrix, double effect) {
        ScenarioResult baseline = inBatches(STUDY.formatted(matrix, effect, 300, 2300))
                .scenarios()
                .get("baseline");
        assertThat(baseline.abundance().median().get(300)).isIn(0.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void pairingEndsAtTheSameReplicate() {
        inBatches(STUDY.formatted(TWO_STAGES, 0.3, 3, BaselinePairing.BLOCKS * ProjectionPlan.BLOCK + 3000));
    }

    @Test
    void aSweepAndAScenarioOffThePapersPath() {
        StudyResult result = inBatches(STUDY.formatted(TWO_STAGES, 0.3, 8, 2500) + """
                  released: {releases: {flow: {at_least: 0}}}
                sweeps:
                  effect: {over: {recruitment.effects.flow: [0.1, 0.5]}}
                prescription:
                  target: {at_least: 1, confidence: 0.8}
                  levers: {population.matrix.2.2: {from: 0.3, to: 0.6, steps: 4}}
                """);
        assertThat(result.scenarios()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"0,7", "3,12", "7,16", "9,27", "19,27"})
    void aChunkMayStartAndEndAnywhere(int first, int last) {
        ProjectionPlan plan =
                TestFiles.fit(STUDY.formatted(TWO_STAGES, 0.3, 5, 7000)).plan();
        Scenario dry = plan.scenarios().get(1);
        Span blocks = new Span(first, last);
        AtomicInteger heard = new AtomicInteger();
        ScenarioSummary summary = Projector.fastest(1).project(plan, dry, blocks, heard::addAndGet);
        assertThat(summary.toBytes())
                .isEqualTo(
                        Projector.plain(1).project(plan, dry, blocks, n -> {}).toBytes());
        assertThat(heard).hasValue(Math.min(7000, (last + 1) * 256) - first * 256);
    }
}

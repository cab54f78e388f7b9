package io.tailwater.projection.internal.summary;

import static io.tailwater.TestFiles.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.TestFiles;
import io.tailwater.projection.Comparison;
import io.tailwater.projection.Range;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.report.Json;
import io.tailwater.report.TextReport;
import io.tailwater.stats.Tally;
import io.tailwater.study.StudyResult;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class ScenarioStatisticsTest {
    private static final String ANNUAL = """
            name: x
            population: {matrix: [[1]]}
            recruitment: {effects: {x: 0.1}}
            environment: {distributions: {x: {normal: {mean: 0, sd: 1}}}}
            """;

    @Test
    void aPairDiffersByItsEpisodeAlone() {
        StudyResult result = TestFiles.run(ANNUAL + """
                projection: {years: 10, replicates: 40000, goal: fewer}
                scenarios:
                  wet: {episodes: {years: [3, 3], set: {x: 1}}}
                  baseline: {}
                  same: {releases: {x: {at_least: -100}}}
                """);
        // The ratio is exp(0.1 (1 - x)), for the baseline's x in year 3.
        Comparison wet = result.comparisons().get("wet");
        assertThat(wet.chanceWorse()).isCloseTo(new NormalDistribution().cumulativeProbability(1), within(0.006));
        Range ratio = wet.abundanceRatio().last();
        assertClose(
                List.of(ratio.lower(), ratio.median(), ratio.upper()),
                List.of(Math.exp(-0.096), Math.exp(0.1), Math.exp(0.296)),
                0.004);
        assertThat(wet.abundanceRatio().upper().subList(0, 3)).containsOnly(1.0);
        assertThat(wet.lambda().mean()).isCloseTo(0.01 * Math.exp(-0.005), within(2e-4));
        assertClose(wet.lambda().se(), 0.01 / 200, 0.03);
        assertThat(wet.summary())
                .matches(
                        "After 10 years it typically leaves 1[01]% more fish than \"baseline\" .*more in 8[34].\\d% of futures.");
        Comparison same = result.comparisons().get("same");
        assertThat(List.of(
                        same.chanceBetter(), same.chanceWorse(), same.lambda().upper()))
                .containsOnly(0.0);
        assertThat(result.comparisons()).containsOnlyKeys("wet", "same");
    }

    @Test
    void pairsStaySoundWhenEitherSideDiesOut() {
        StudyResult result = TestFiles.run(ANNUAL + """
                projection: {years: 3, replicates: 10, baseline: gone}
                scenarios: {gone: {removals: {share: 1}}, also: {removals: {number: 1e9}}, spared: {}}
                """);
        assertThat(result.comparisons().get("also").abundanceRatio().median()).containsOnly(1.0);
        assertThat(result.comparisons().get("spared").chanceBetter()).isEqualTo(1);
        assertThat(Json.write(result) + TextReport.whole(result)).doesNotContain("NaN", "Infinity");
    }

    @Test
    void recoveryIsCountedFromTheEndOfTheEpisode() {
        ScenarioResult result =
                TestFiles.run("""
                name: x
                population: {matrix: [[2]]}
                recruitment: {effects: {x: %s}}
                environment: {distributions: {x: 0}}
                projection: {years: 9, replicates: 3, initial: 8}
                scenarios: {baseline: {episodes: {years: [2, 3], set: {x: -2.5}}}}
                """.formatted(Math.log(2))).scenarios().get("baseline");
        // 8, 16, then down to 2 by year 3, and 16 again in year 6.
        assertClose(result.minimumAbundance().mean(), 2, 1e-12);
        assertThat(result.afterEpisode().year()).isEqualTo(3);
        assertThat(result.afterEpisode().medianRecoveryYears()).isEqualTo(3);
        assertClose(result.afterEpisode().lambda().mean(), 2, 1e-12);
        assertThat(result.chanceOfDecline()).isZero();
    }

    @Test
    void elasticitiesOfAConstantMatrixAreItsOwn() {
        StudyResult result = TestFiles.run(
                "name: x\npopulation: {matrix: [[0.1, 1, 5], [0.3, 0.2, 0.1], [0, 0.5, 0.6]]}\nprojection: {years: 9, replicates: 1}");
        for (int row = 0; row < 3; row++) {
            assertClose(
                    result.scenarios().get("baseline").elasticities().matrix().get(row),
                    result.population().elasticity().get(row),
                    1e-7);
        }
    }

    @Test
    void stochasticElasticitiesAreTheSlopesOfLogGrowth() {
        String study = """
                name: x
                population: {matrices: [[[0, 9], [%s, 0.1]], [[0, 0.3], [%s, 0.9]]]}
                dynamics: {catastrophes: {chance: 0.3, survival: 0.2, stages: [2]}}
                projection: {years: 400, replicates: 256, initial: [1, 1]}
                """;
        ScenarioResult before =
                TestFiles.run(study.formatted(0.1, 0.6)).scenarios().get("baseline");
        ScenarioResult after =
                TestFiles.run(study.formatted(0.1001, 0.6006)).scenarios().get("baseline");
        double slope = Math.log(after.stochasticLambda().mean()
                        / before.stochasticLambda().mean())
                / Math.log(1.001);
        assertThat(before.elasticities().matrix().get(1).get(0)).isCloseTo(slope, within(0.002));
    }

    @Test
    void aTallyHasThePercentilesOfItsSortedValuesWhateverTheirSigns() {
        double[] values = new Random(1).doubles(5001, -1, 3).toArray();
        Arrays.fill(values, 0, 20, Double.POSITIVE_INFINITY);
        Tally tally = new Tally(8192);
        tally.addAll(values, values.length);
        Arrays.sort(values);
        for (int rank : new int[] {0, 125, 1250, 2500, 4875}) {
            assertClose(tally.quantile(rank / 5000.0), values[rank], 0.005);
        }
        assertThat(tally.quantile(0.999)).isInfinite();
    }
}

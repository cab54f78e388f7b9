package io.tailwater.projection;

import static io.tailwater.TestFiles.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.TestFiles;
import io.tailwater.report.Json;
import io.tailwater.study.StudyResult;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections whose answers are known without simulating. */
class ClosedFormsTest {
    private static ScenarioResult baseline(String yaml) {
        return TestFiles.run("name: x\n" + yaml).scenarios().get("baseline");
    }

    private static String annual(String distribution, double slope, String projection) {
        return "population: {matrix: [[1]]}\nrecruitment: {effects: {x: %s}}\nenvironment: {distributions: {x: %s}}\nprojection: {%s}"
                .formatted(slope, distribution, projection);
    }

    @Test
    void anAnnualFishWithNormalFlowsIsLognormal() {
        // ln N(t) is normal, with mean -t s^2 / 2 and variance t s^2, for s = 0.2.
        ScenarioResult result =
                baseline(annual("{normal: {mean: 50, sd: 20}}", 0.01, "years: 25, replicates: 200000, initial: 1"));
        assertThat(result.stochasticLambda().mean()).isCloseTo(Math.exp(-0.02), within(3e-4));
        assertThat(result.stochasticLambda().upper()).isCloseTo(Math.exp(-0.02 + 1.96 * 0.04), within(1e-3));
        assertClose(result.abundance().mean().get(25), 1, 0.012);
        assertClose(result.abundance().median().get(25), Math.exp(-0.5), 0.012);
        assertClose(result.abundance().lower().get(25), Math.exp(-0.5 - 1.96), 0.025);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {uniform_integer: [9, 46]}           | 0.04
            {uniform: [10, 90]}                  | -0.03
            {normal: {mean: 300, sd: 80}}        | -0.004
            {log10_normal: {mean: 2, sd: 0.15}}  | 0.005
            {log10_normal: {mean: 2, sd: 0.5}}   | -0.01
            1000000                              | 0.5
            """)
    void variationAloneLeavesMeanRecruitmentUnchanged(String distribution, double slope) {
        assertClose(
                baseline(annual(distribution, slope, "years: 1, replicates: 1000000, initial: 1"))
                        .abundance()
                        .mean()
                        .get(1),
                1,
                0.003);
    }

    @Test
    void extinctionCountsTheFirstPassageOfARandomWalk() {
        // Each year multiplies by 0.4 or 1.6. Under 0.5: a first bad year, or good, bad, bad (1.6, 0.64, 0.256).
        ScenarioResult.Extinction risk = baseline(annual(
                        "{uniform_integer: [0, 1]}",
                        Math.log(4),
                        "years: 3, replicates: 200000, initial: 1, quasi_extinction: 0.5"))
                .extinction();
        assertClose(risk.byYear(), List.of(0.0, 0.5, 0.5, 0.625), 0.008);
    }

    @Test
    void theSlackwaterDarterFallsUnderOneFishInYear5() {
        String darter =
                "population: {matrix: [[%1$s, %1$s, %1$s], [0.074, 0, 0], [0, 0.571, 0]]}\nprojection: {years: 20, replicates: 1, initial: [209, 15, 9], quasi_extinction: 1}";
        assertThat(baseline(darter.formatted(0.184)).extinction().medianYear()).isEqualTo(5);
        ScenarioResult recovering = baseline(darter.formatted(1.058));
        assertThat(recovering.extinction().probability()).isZero();
        assertThat(recovering.extinction().medianYear()).isNull();
        assertThat(recovering.abundance().median().get(9)).isLessThan(1000);
        assertThat(recovering.abundance().median().get(10)).isGreaterThan(1000);
    }

    @Test
    void anyMatrixIsProjectedAsByPlainMultiplication() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int size = random.nextInt(1, 9);
            double[][] a = new double[size][size];
            Arrays.stream(a).forEach(row -> Arrays.setAll(row, j -> random.nextBoolean() ? random.nextDouble() : 0));
            a[0][0] = 0.3;
            double[] fish = random.doubles(size, 1, 100).toArray();
            List<Double> totals = baseline(
                            "population: {matrix: %s}\nprojection: {years: 10, replicates: 300, initial: %s}"
                                    .formatted(Arrays.deepToString(a), Arrays.toString(fish)))
                    .abundance()
                    .median();
            for (int year = 0; year <= 10; year++) {
                assertClose(totals.get(year), Arrays.stream(fish).sum(), 1e-12);
                double[] now = fish;
                fish = Arrays.stream(a)
                        .mapToDouble(row -> IntStream.range(0, size)
                                .mapToDouble(j -> row[j] * now[j])
                                .sum())
                        .toArray();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1,1.1", "0.9,1.25", "-1,0"})
    void aSurvivalFactorScalesTheWholeColumnUpToSurvival1(double change, double lambda) {
        ScenarioResult result = baseline("""
                population:
                  {growth: {linf: 1000, k: 0.2, t0: 0}, survival: 0.8, fecundity: {intercept: -4, slope: 3},
                   size_classes: [0, 200, 500, 1000], mature_from: 500}
                projection: {replicates: 10}
                scenarios: {baseline: {survival: [{lengths: [200, 1000], change: [%1$s, %1$s]}]}}
                """.formatted(change));
        assertClose(
                List.of(
                        result.stochasticLambda().mean(),
                        result.stochasticLambda().lower()),
                List.of(lambda, lambda),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 50, 1e12})
    void growthIsStillRightPastTheRangeOfADouble(double lambda) {
        StudyResult result = TestFiles.run(
                "name: x\npopulation: {matrix: [[" + lambda + "]]}\nprojection: {years: 1000, replicates: 300}");
        ScenarioResult scenario = result.scenarios().get("baseline");
        assertClose(scenario.stochasticLambda().mean() / lambda, 1, 1e-12);
        assertClose(scenario.abundance().mean().get(20) / Math.pow(lambda, 20), 100_000, 1e-12);
        assertThat(Json.write(result)).doesNotContain("NaN", "Infinity").contains(lambda > 1 ? "null]" : "0.0]");
    }

    @Test
    void aSummaryOfTheWidestSpreadFitsOneMessage() {
        ProjectionPlan plan = TestFiles.fit(
                        "name: x\n" + annual("{normal: {mean: 0, sd: 1}}", 0.7, "years: 1000, replicates: 20000"))
                .plan();
        ScenarioSummary summary =
                Projector.plain(1).project(plan, plan.scenarios().get(0), n -> {});
        assertThat(summary.isPrecise()).isFalse();
        assertThat(Base64.getEncoder().encode(summary.toBytes()).length).isLessThan(7 << 20);
    }
}

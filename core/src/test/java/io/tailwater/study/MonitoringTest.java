package io.tailwater.study;

import static io.tailwater.study.SimulatedCounts.FIRST;
import static io.tailwater.study.SimulatedCounts.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.tailwater.InputException;
import io.tailwater.projection.Projector;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.stats.Estimate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An index with no population, on simulated series whose truth is known. */
class MonitoringTest {
    private static final String DRY =
            "scenarios: {baseline: {}, dry: {episodes: [{years: [1, 1], set: {spring: -2}}]}}\n";

    private final SimulatedCounts river = new SimulatedCounts(1);
    private final double[] index = IntStream.range(0, 40)
            .mapToDouble(year -> 100 * Math.exp(0.6 * river.flow(year) + 0.2 * river.random.nextGaussian()))
            .toArray();
    private final String plain = table("index", 40, year -> index[year]);

    /** The sd of the noise that was in fact drawn. */
    private double scatter() {
        return Math.sqrt(IntStream.range(0, 40)
                .mapToDouble(year -> Math.pow(Math.log(index[year] / 100) - 0.6 * river.flow(year), 2))
                .average()
                .orElseThrow());
    }

    private static Calibration.SeriesFit survey(Calibration fit) {
        return fit.series().get("survey");
    }

    private static void assertHolds(Estimate estimate, double truth) {
        assertThat(truth).isBetween(estimate.lower(), estimate.upper());
    }

    @Test
    void anEffectOfFlowIsFoundAndImprovesTheForecast() {
        Calibration fit = river.calibrate(plain, "");

        assertHolds(fit.parameters().get("spring"), 0.6);
        assertThat(fit.parameters().get("spring").se()).isCloseTo(scatter() / Math.sqrt(40), withinPercentage(30));
        assertThat(fit.chanceOfEffect().get("spring")).isGreaterThan(0.99);
        assertThat(survey(fit).forecasts())
                .hasSize(30)
                .first()
                .extracting(Calibration.Forecast::year)
                .isEqualTo(FIRST + 10);
        assertThat(survey(fit).skill().rmse()).isCloseTo(scatter(), withinPercentage(15));
        assertThat(survey(fit).skill().summary()).contains("Flow improves the forecast");
    }

    @Test
    void theSkillIsThatOfTheForecastsAndOfTheLastSurvey() {
        Calibration.SeriesFit fit = survey(river.calibrate(plain, ""));
        double own = IntStream.range(10, 40)
                .mapToDouble(year ->
                        Math.pow(Math.log(fit.forecasts().get(year - 10).median() / index[year]), 2))
                .average()
                .orElseThrow();
        double last = IntStream.range(10, 40)
                .mapToDouble(year -> Math.pow(Math.log(index[year - 1] / index[year]), 2))
                .average()
                .orElseThrow();

        assertThat(fit.skill().rmse()).isCloseTo(Math.sqrt(own), within(1e-12));
        assertThat(fit.skill().lastSurvey().skill()).isCloseTo(1 - Math.sqrt(own / last), within(1e-12));
    }

    @Test
    void changingOrDroppingLaterYearsChangesNoEarlierForecast() {
        List<Calibration.Forecast> whole = survey(river.calibrate(plain, "")).forecasts();
        List<Calibration.Forecast> changed = survey(
                        river.calibrate(table("index", 40, year -> year < 25 ? index[year] : year % 3 * 1000), ""))
                .forecasts();
        Calibration.SeriesFit shorter = survey(river.calibrate(table("index", 25, year -> index[year]), ""));

        assertThat(changed.subList(0, 16))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("observed")
                .isEqualTo(whole.subList(0, 16));
        assertThat(changed.get(20).median()).isNotEqualTo(whole.get(20).median());
        assertThat(shorter.forecasts()).isEqualTo(whole.subList(0, 15));
        assertThat(shorter.next())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("observed")
                .containsExactly(whole.get(15));
    }

    @Test
    void noiseAloneShowsNoEffectAndTheWarningBoundsTheLoss() {
        StudyResult result = river.run(table("index", 40, year -> Math.exp(river.random.nextGaussian())), DRY);

        assertThat(result.calibration().chanceOfEffect().get("spring")).isLessThan(0.5);
        assertThat(survey(result.calibration()).skill().summary()).doesNotContain("Flow improves");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cannot rule out"));
    }

    @Test
    void aPassingLossIsGoneNextYearAndALastingOneIsNot() {
        double[] level = {5};
        String carried = table(
                "index",
                40,
                year -> Math.exp((level[0] += 0.3 * river.flow(year) + 0.05 * river.random.nextGaussian())
                        + 0.1 * river.random.nextGaussian()));
        StudyResult passing = river.run(plain, DRY);
        StudyResult lasting = river.run(carried, DRY);

        assertThat(passing.calibration().chanceOfLastingLoss()).isLessThan(0.02);
        assertThat(passing.comparisons().get("dry").abundanceRatio().median().get(1))
                .isCloseTo(Math.exp(-1.2), withinPercentage(20));
        assertThat(passing.comparisons().get("dry").abundanceRatio().median().get(5))
                .isCloseTo(1, within(0.01));
        assertThat(lasting.calibration().chanceOfLastingLoss()).isGreaterThan(0.9);
        assertThat(lasting.comparisons().get("dry").abundanceRatio().median().get(5))
                .isCloseTo(Math.exp(-0.6), withinPercentage(20));
    }

    @Test
    void anIndexOfOlderFishAnswersToAFlowThatManyYearsLater() {
        StudyResult result = river.run(
                table(
                        "index",
                        40,
                        year -> 100 * Math.exp(0.6 * river.flow(year - 2) + 0.2 * river.random.nextGaussian())),
                "    age: 2\n" + DRY);
        List<Double> ratio = result.comparisons().get("dry").abundanceRatio().median();

        assertHolds(result.calibration().parameters().get("spring"), 0.6);
        assertThat(ratio.subList(0, 3)).containsOnly(1.0);
        assertThat(ratio.get(3)).isCloseTo(Math.exp(-1.2), withinPercentage(20));
    }

    @Test
    void theProjectionsFirstYearIsTheFiltersForecastWhereTheSurveyHasNoError() {
        StudyResult result = river.run(
                table("index,se", 40, year -> index[year] + "," + index[year] / 1000),
                "    columns: {se: se}\nscenarios: {baseline: {episodes: [{years: [1, 1], set: {spring: "
                        + river.flow(40) + "}}]}}\n");
        Calibration.Forecast next = survey(result.calibration()).next().get(0);
        ScenarioResult projected = result.scenarios().get("baseline");

        assertThat(projected.abundance().median().get(0)).isCloseTo(index[39], withinPercentage(1));
        assertThat(projected.abundance().median().get(1)).isCloseTo(next.median(), withinPercentage(3));
        assertThat(projected.abundance().lower().get(1)).isCloseTo(next.lower(), withinPercentage(5));
        assertThat(projected.abundance().upper().get(1)).isCloseTo(next.upper(), withinPercentage(5));
    }

    @Test
    void soIsThatOfAYearClassThatCrowdingEvensOut() {
        double[] older = IntStream.range(0, 40)
                .mapToDouble(year ->
                        1000 * Math.sqrt(index[Math.max(0, year - 1)]) * Math.exp(0.1 * river.random.nextGaussian()))
                .toArray();
        String counts = table(
                "age,index,se",
                40,
                year -> "0," + index[year] / 100 + "," + index[year] / 1e5 + "\n" + (FIRST + year) + ",1," + older[year]
                        + "," + older[year] / 1000);
        StudyResult result = river.run(counts, "    columns: {se: se}\n");
        Calibration.Forecast next = survey(result.calibration()).next().get(1);
        ScenarioResult projected = result.scenarios().get("baseline");

        assertThat(next.median()).isCloseTo(1000 * Math.sqrt(index[39]), withinPercentage(15));
        assertThat(projected.abundance().median().get(1)).isCloseTo(next.median(), withinPercentage(2));
        assertThat(projected.abundance().upper().get(1)).isCloseTo(next.upper(), withinPercentage(3));
    }

    @Test
    void standardErrorsThatExplainTheScatterLeaveLittleToTheFish() {
        Calibration fit = river.calibrate(
                table("index,se", 40, year -> index[year] + "," + scatter() * index[year]), "    columns: {se: se}\n");

        assertThat(fit.processSd().get("year_class").estimate()).isLessThan(scatter() / 2);
        assertThat(survey(fit).observationSd()).isNull();
    }

    @Test
    void zerosAreCountsOfFewFishAndTextIsNoSurvey() {
        StudyResult result = river.fit(
                        table(
                                "count",
                                60,
                                year -> year == 20
                                        ? "no boat"
                                        : year == 21 ? "-999" : river.poisson(Math.exp(1.2 * river.flow(year)))),
                        "")
                .result();
        Calibration.SeriesFit fit = survey(result.calibration());

        assertThat(fit.surveys())
                .hasSize(58)
                .filteredOn(each -> each.observed() == 0)
                .hasSizeGreaterThan(15);
        assertHolds(result.calibration().parameters().get("spring"), 1.2);
        assertThat(fit.skill().coverage()).isGreaterThan(0.9);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("\"no boat\" (row 22), \"-999\" (row 23)"));
    }

    @Test
    void moreEffortOrAnotherGearIsNoTrendButAnUnnamedStepIsPointedOut() {
        String stepped =
                table("index,boats,rig", 40, year -> year < 34 ? index[year] + ",1,old" : 5 * index[year] + ",5,new");
        double steady = river.calibrate(plain, "").trend().estimate();
        StudyResult unnamed = river.fit(stepped, "").result();

        assertThat(river.calibrate(stepped, "    columns: {effort: boats}\n")
                        .trend()
                        .estimate())
                .isCloseTo(steady, within(1e-6));
        assertHolds(river.calibrate(stepped, "    columns: {gear: rig}\n").trend(), steady);
        assertThat(unnamed.calibration().trend().lower()).isGreaterThan(steady + 0.1);
        assertThat(unnamed.warnings()).anyMatch(warning -> warning.contains("shifts its level in 2014"));
        assertThat(river.fit(plain, "").result().warnings()).noneMatch(warning -> warning.contains("shifts"));
    }

    @Test
    void aCollapseToZerosIsNoRunOfBadLuck() {
        Calibration fit = river.calibrate(
                table(
                        "index",
                        30,
                        year -> year < 24
                                ? Math.round(500 * Math.exp(0.4 * river.flow(year) + 0.1 * river.random.nextGaussian()))
                                : 0),
                "");

        assertThat(fit.today().estimate()).isLessThan(25);
        assertThat(fit.trend().upper()).isLessThan(0.9);
    }

    @Test
    void manyAgesPinTheirErrorsDownWithoutCollapsingTheLimits() {
        double[] hatched = IntStream.range(0, 48)
                .mapToDouble(year -> 5000 * Math.exp(0.4 * river.flow(year - 7) + 0.3 * river.random.nextGaussian()))
                .toArray();
        Calibration fit = river.calibrate(
                table(
                        IntStream.range(0, 8).mapToObj(age -> "age" + age).collect(Collectors.joining(",")),
                        40,
                        year -> IntStream.range(0, 8)
                                .mapToObj(age -> ""
                                        + river.poisson(hatched[year + 7 - age]
                                                * Math.pow(0.7, age)
                                                * Math.exp(0.2 * river.random.nextGaussian())))
                                .collect(Collectors.joining(","))),
                "");

        assertHolds(survey(fit).observationSd(), 0.2);
        assertThat(survey(fit).observationSd().se()).isBetween(0.003, 0.03);
        assertHolds(fit.parameters().get("spring"), 0.4);
        assertThat(fit.processSd().get("year_class").estimate()).isCloseTo(0.3, within(0.1));
    }

    @Test
    void seriesThatDisagreeAreSaidTo() {
        Calibration fit = river.calibrate(
                table("index,falling", 40, year -> index[year] + "," + index[year] * Math.pow(0.9, year)),
                "  other: {file: counts.csv, columns: {value: falling}}\n");

        assertThat(fit.series().values())
                .anyMatch(each -> each.skill().summary().contains("does not follow"));
    }

    @Test
    void aSteadyFallIsMeasured() {
        Calibration fit = river.calibrate(
                table("index", 40, year -> 1000 * Math.pow(0.93, year) * Math.exp(0.1 * river.random.nextGaussian())),
                "");

        assertThat(fit.trend().estimate()).isCloseTo(0.93, within(0.02));
        assertThat(fit.findings().get(0)).contains("the index fell");
    }

    @Test
    void aStrongYearClassIsSeenComingInALongOrAWideTable() {
        double[] hatched = IntStream.range(0, 32)
                .mapToDouble(year -> 500 * Math.exp(river.random.nextGaussian()))
                .toArray();
        int[][] caught = IntStream.range(0, 30)
                .mapToObj(year -> IntStream.range(0, 3)
                        .map(age -> river.poisson(hatched[year + 2 - age] * Math.pow(0.5, age)))
                        .toArray())
                .toArray(int[][]::new);
        String tall = table(
                "age,count",
                30,
                year -> "2," + caught[year][2] + "\n" + (FIRST + year) + ",0," + caught[year][0] + "\n" + (FIRST + year)
                        + ",1," + caught[year][1]);
        Calibration.SeriesFit fit = survey(river.calibrate(tall, ""));

        assertThat(fit.forecasts().get(0).year()).isEqualTo(FIRST + 6);
        assertThat(fit.forecasts())
                .filteredOn(each -> each.age() == 1)
                .hasSize(24)
                .allSatisfy(each -> assertThat(each.median())
                        .isCloseTo(hatched[each.year() - FIRST + 1] / 2, withinPercentage(35)));
        assertThat(survey(river.calibrate(
                        table(
                                "age0,age1,age2",
                                30,
                                year -> caught[year][0] + "," + caught[year][1] + "," + caught[year][2]),
                        "")))
                .isEqualTo(fit);
    }

    @Test
    void theDigitsDoNotDependOnTheThreads() {
        FittedStudy fitted = river.fit(plain, DRY);

        assertThat(fitted.project(Projector.fastest(3), done -> {}))
                .isEqualTo(fitted.project(Projector.plain(1), done -> {}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9  | 1989,NA  |                                         | has 9 surveyed years, and a fit needs 10
            20 | 1985,7   |                                         | row 22, column "year": "1985" has a second row
            20 | 2000,12* |                                         | row 22, column "index": "12*"
            20 | 2000,-5  |                                         | row 22, column "index": "-5"
            20 |          | edition: 1                              | a study with monitoring is of edition 2
            20 |          | 'scenarios: {a: {stocking: [{number: 9}]}}' | Add a population
            20 |          | 'dynamics: {recruitment_noise: 0.4}'    | the monitoring series fit this
            20 |          | '    catchability: 1'                   | needs a population
            """)
    void whatCannotBeFittedIsRefusedWithItsCause(int years, String row, String more, String cause) {
        String counts = table("index", years, year -> index[year]) + (row == null ? "" : row);
        assertThatThrownBy(() -> river.fit(counts, more == null ? "" : more + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}

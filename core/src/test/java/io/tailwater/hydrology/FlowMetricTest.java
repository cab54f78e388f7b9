package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.TestFiles;
import io.tailwater.table.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowMetricTest {
    private static final List<Integer> ALL_YEAR =
            IntStream.rangeClosed(1, 12).boxed().toList();

    private static Map<LocalDate, Double> days(String first, String end, ToDoubleFunction<LocalDate> flow) {
        return LocalDate.parse(first)
                .datesUntil(LocalDate.parse(end))
                .collect(Collectors.toMap(day -> day, flow::applyAsDouble));
    }

    /** June runs 10, 14, 14, 20, 11, 8 and then stays at 12. The values are counted by hand from that. */
    @ParameterizedTest
    @CsvSource({
        "MEAN,,,12.1666666667",
        "MEDIAN,,,12",
        "MIN,,,8",
        "MAX,,,20",
        "DAYS_BETWEEN,10,12,26",
        "DAYS_OUTSIDE,10,14,2",
        "DAYS_ABOVE,14,,1",
        "DAYS_BELOW,11,,2",
        "RISES,4,,1",
        "FALLS,2,,2",
        "MEAN_RISE_RATE,,,4.6666666667",
        "MAX_RISE_RATE,,,6",
        "MEAN_FALL_RATE,,,-6",
        "REVERSALS,,,2"
    })
    void eachStatisticMatchesItsDefinition(FlowStatistic statistic, Double first, Double second, double expected) {
        double[] start = {10, 14, 14, 20, 11, 8};
        DailyDischarge record = DailyDischarge.of(days(
                "2020-05-01",
                "2020-08-01",
                day -> day.getMonthValue() != 6
                        ? 999
                        : day.getDayOfMonth() <= 6 ? start[day.getDayOfMonth() - 1] : 12));
        FlowMetric metric = new FlowMetric(
                statistic,
                List.of(6),
                Stream.of(first, second).filter(Objects::nonNull).toList());
        assertThat(metric.in(record, WaterYears.USGS, 2020)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1,2020", "2,2021", "3,2020", "7,2020", "10,2020", "12,2020"})
    void aWaterYearIsNamedByItsEndAndHoldsItsLeapDay(int startMonth, int leapYear) {
        DailyDischarge record = DailyDischarge.of(days("2018-01-01", "2023-01-01", day -> 1));
        FlowMetric count = new FlowMetric(FlowStatistic.DAYS_ABOVE, ALL_YEAR, List.of(0.0));
        assertThat(MetricTable.of(record, new WaterYears(startMonth), Map.of("days", count))
                        .byYear("days"))
                .containsEntry(leapYear, 366.0)
                .containsEntry(2019, 365.0)
                .hasSize(startMonth == 1 ? 5 : 4);
    }

    @Test
    void aMissingDayVoidsOnlyTheMetricsThatNeedIt() {
        Map<LocalDate, Double> days = days("2018-10-01", "2020-10-01", day -> 5);
        days.remove(LocalDate.of(2020, 3, 15));
        MetricTable table = MetricTable.of(
                DailyDischarge.of(days),
                WaterYears.USGS,
                Map.of(
                        "march", new FlowMetric(FlowStatistic.MEAN, List.of(3), List.of()),
                        "april", new FlowMetric(FlowStatistic.MEAN, List.of(4), List.of())));
        assertThat(table.lackingIn(2020)).containsExactly("march");
        assertThat(table.wholeYears()).containsExactly(2019);
    }

    @Test
    void noChangeIsCountedAcrossMonthsThatAreLeftOut() {
        DailyDischarge record = DailyDischarge.of(days("2019-10-01", "2020-10-01", LocalDate::getMonthValue));
        assertThat(new FlowMetric(FlowStatistic.RISES, List.of(3, 4, 6), List.of(0.0))
                        .in(record, WaterYears.USGS, 2020))
                .isEqualTo(1);
    }

    @Test
    void metricsOfTheTallapoosaMatchThePackageIhaInR() throws IOException {
        DailyDischarge record = DischargeReader.read(
                SourceFile.read(TestFiles.shared("data/flow/wadley-02414500-derived-cfs.csv")), null, null, note -> {});
        Map<String, FlowMetric> metrics = Map.of(
                "mean_mar", new FlowMetric(FlowStatistic.MEAN, List.of(3), List.of()),
                "median_feb", new FlowMetric(FlowStatistic.MEDIAN, List.of(2), List.of()),
                "reversals", new FlowMetric(FlowStatistic.REVERSALS, ALL_YEAR, List.of()),
                "rise_rate_mean", new FlowMetric(FlowStatistic.MEAN_RISE_RATE, ALL_YEAR, List.of()),
                "fall_rate_mean", new FlowMetric(FlowStatistic.MEAN_FALL_RATE, ALL_YEAR, List.of()));
        MetricTable table = MetricTable.of(record, WaterYears.USGS, metrics);
        List<String[]> rows = Files.readAllLines(TestFiles.shared("data/flow/expected-iha-02414500.csv")).stream()
                .map(line -> line.split(","))
                .filter(row -> metrics.containsKey(row[1]))
                .toList();
        assertThat(rows).hasSize(5 * 53);
        rows.forEach(row -> TestFiles.assertClose(
                table.byYear(row[1]).get(Integer.parseInt(row[0])), Double.parseDouble(row[2]), 1e-8));
    }
}

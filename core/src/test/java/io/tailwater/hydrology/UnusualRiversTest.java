package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.report.Exhibits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Rivers that flood about New Year, run dry, or are gauged for a part of the year. */
class UnusualRiversTest {
    /** From March to October, with the month's number plus 100 for each year after 2010. */
    private static final DailyDischarge SEASONAL = seasonal();

    private static final DailyDischarge DRY = Rivers.of(
            "2000-10-01", "2004-10-01", day -> day.getMonthValue() > 7 ? 0 : day.toEpochDay() % 97 + day.getYear());

    private static DailyDischarge seasonal() {
        Map<LocalDate, Double> days = new TreeMap<>();
        LocalDate.of(2010, 3, 1)
                .datesUntil(LocalDate.of(2015, 11, 1))
                .filter(day -> day.getMonthValue() >= 3 && day.getMonthValue() <= 10)
                .forEach(day -> days.put(day, day.getMonthValue() + 100.0 * (day.getYear() - 2010)));
        days.remove(LocalDate.of(2011, 7, 4));
        return DailyDischarge.of(days);
    }

    private static Alteration compare(DailyDischarge record, String options) {
        return AlterationRequest.parse(Rivers.options(options)).run(record);
    }

    @Test
    void datesOfOneSeasonHaveTheSameSummaryWhereverInTheYearItLies() {
        for (int shift = 0; shift < 366; shift++) {
            int by = shift;
            double[] dates = Arrays.stream(new double[] {0, 10, 110, 130})
                    .map(day -> (day + by) % 366 + 1)
                    .toArray();
            PeriodSummary summary = PeriodSummary.of(Indicator.named("date_max"), dates, Center.MEDIAN);
            assertThat(List.of(summary.least(), summary.center(), summary.greatest()))
                    .containsExactly(dates[0], (60.0 + by) % 366 + 1, dates[3]);
        }
    }

    @Test
    void noReshufflePartsSeptemberAndJanuaryFurther() {
        DailyDischarge record = Rivers.of("2001-07-01", "2013-07-01", day -> {
            boolean early = day.isBefore(LocalDate.of(2007, 7, 1));
            return day.getMonthValue() == (early ? 9 : 1) && day.getDayOfMonth() == 10 ? 200 : 10;
        });
        Alteration alteration = compare(record, "water_year_start=7 before=2002-2007 after=2008-2013 parametric=true");
        assertThat(alteration.indicators().get("date_max").centerDeviation().significanceCount())
                .isZero();
    }

    @Test
    void anEmptyThresholdIsPointedOutWhereItMatters() {
        assertThat(Rivers.indicators(DRY, "indicators=low_pulse_count").warnings())
                .anyMatch(warning -> warning.startsWith("No day is under the low pulse threshold of 0 m3/s"));
        assertThat(compare(DRY, "before=2001-2002 after=2003-2004").warnings())
                .anyMatch(warning -> warning.contains("--low-pulse"))
                .anyMatch(warning -> warning.contains("extreme low threshold"));
        assertThat(Rivers.indicators(DRY, "indicators=max_1d").warnings()).isEmpty();
        assertThat(Rivers.indicators(DRY, "indicators=low_pulse_count low_pulse=1")
                        .warnings())
                .noneMatch(warning -> warning.contains("low pulse"));
        assertThat(Rivers.indicators(Rivers.of("2000-10-01", "2002-10-01", day -> 5), "years=2001-2002")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("No day is over the high pulse threshold of 5 m3/s"))
                .anyMatch(warning -> warning.contains("every flood is large"));
    }

    @Test
    void aStudysMetricIsWarnedOfToo() {
        List<String> notes = new ArrayList<>();
        MetricTable.of(DRY, new WaterYears(10), Map.of("lows", FlowMetric.parse("low_pulse_count")), 0, notes::add);
        assertThat(notes).singleElement().asString().startsWith("flow.metrics.lows: No day is under");
    }

    @Test
    void aMonthlyIndicatorNeedsOnlyItsMonth() {
        IndicatorTable table = Rivers.indicators(SEASONAL, "water_year_start=1 indicators=median_jul");
        assertThat(table.values("median_jul")).containsExactly(7, 207, 307, 407, 507);
        assertThat(table.yearsLeftOut()).containsExactly(2011);
        assertThatThrownBy(() -> Rivers.indicators(SEASONAL, "indicators=median_jan"))
                .hasMessageContaining("months that are needed");
        assertThatThrownBy(() -> Rivers.indicators(SEASONAL, "indicators=max_1d"))
                .hasMessageContaining("a year is never padded");
    }

    @Test
    void aSeasonalRecordGivesItsMonthsAndNothingOfTheWholeYear() {
        IndicatorTable table = Rivers.indicators(SEASONAL, "water_year_start=1");
        assertThat(table.years().get(2011))
                .containsEntry("mean_jun", 106.0)
                .containsEntry("mean_jul", Double.NaN)
                .containsEntry("max_1d", Double.NaN);
        assertThat(table.warnings()).anyMatch(warning -> warning.contains("only the monthly indicators"));
        assertThat(Exhibits.text(table.exhibits())).doesNotContain("NaN");
    }

    @Test
    void alterationComparesEachMonthInTheYearsThatHaveIt() {
        String periods = "water_year_start=1 before=2010-2012 after=2013-2015";
        Alteration all = compare(SEASONAL, periods);
        Alteration.Change july = all.indicators().get("median_jul");
        assertThat(july.before().years()).isEqualTo(2);
        assertThat(july.before().center()).isEqualTo(107);
        assertThat(july.after().center()).isEqualTo(407);
        assertThat(all.indicators().get("max_1d").before().years()).isZero();
        assertThat(Exhibits.text(all.exhibits())).doesNotContain("NaN");
        assertThat(compare(SEASONAL, periods + " indicators=median_jul").indicators())
                .containsExactly(Map.entry("median_jul", july));
    }
}

package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.InputException;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.report.Exhibits;
import io.tailwater.report.Json;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndicatorsTest {
    private static DailyComponents components(DailyDischarge record, String options) {
        return IndicatorRequest.parse(Rivers.options(options)).components(record);
    }

    /** Flow is the day's number since 1998, so each indicator has a closed form in the year's first day and length. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyMonthStartsTheWaterYearWithLeapDaysRight(int month) {
        LocalDate origin = LocalDate.of(1998, 1, 1);
        DailyDischarge ramp = Rivers.of("1998-01-01", "2003-01-01", day -> day.toEpochDay() - origin.toEpochDay());
        IndicatorTable table = Rivers.indicators(ramp, "years=1999-2002 water_year_start=" + month);
        assertThat(table.years()).containsOnlyKeys(1999, 2000, 2001, 2002);
        table.years().forEach((year, values) -> {
            LocalDate first = LocalDate.of(month == 1 ? year : year - 1, month, 1);
            int february = month == 2 ? year - 1 : year;
            int length = Year.isLeap(february) ? 366 : 365;
            double start = ramp.on(first);
            assertThat(values)
                    .containsEntry("min_1d", start)
                    .containsEntry("max_1d", start + length - 1)
                    .containsEntry("min_90d", start + 44.5)
                    .containsEntry("max_7d", start + length - 4)
                    .containsEntry("mean_feb", ramp.on(LocalDate.of(february, 2, 1)) + (length == 366 ? 14 : 13.5))
                    .containsEntry(
                            "date_min", (double) LocalDate.of(2000, month, 1).getDayOfYear())
                    .containsEntry("date_max", (double)
                            first.plusDays(length - 1).withYear(2000).getDayOfYear())
                    .containsEntry("rise_rate", 1.0)
                    .containsEntry("reversals", 0.0);
            assertThat(values.keySet().iterator().next())
                    .isEqualTo(
                            "median_" + Month.of(month).name().substring(0, 3).toLowerCase(Locale.ROOT));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "parametric=true", "high_flows=four_thresholds"})
    void aWhollyDryRecordGivesZerosOrUndefinedValues(String options) {
        IndicatorTable table = Rivers.indicators(Rivers.of("2003-10-01", "2005-10-01", day -> 0), options);
        assertThat(table.years().get(2004))
                .containsEntry("zero_days", 366.0)
                .containsEntry("mean_jun", 0.0)
                .containsEntry("max_30d", 0.0)
                .containsEntry("reversals", 0.0)
                .containsEntry("low_pulse_count", 0.0)
                .containsEntry("efc_large_flood_frequency", 0.0)
                .containsEntry("base_flow_index", Double.NaN);
        assertThat(Json.write(table)).contains("\"base_flow_index\":null").doesNotContain("NaN", "-0.0");
        assertThat(Exhibits.text(table.exhibits())).doesNotContain("NaN");
    }

    @Test
    void aYearThatLacksADayIsLeftOutUnlessItsGapIsFilledAndFlagged() {
        LocalDate lost = LocalDate.of(2002, 2, 10);
        DailyDischarge record = Rivers.of(
                "2000-10-02",
                "2003-10-01",
                day -> day.equals(lost) || day.equals(lost.plusDays(1)) ? Double.NaN : day.getDayOfMonth());
        assertThat(Rivers.indicators(record, "fill_gaps=1").years()).containsOnlyKeys(2003);
        assertThat(Rivers.indicators(record, "").warnings().get(0)).contains("2001, 2002", "2002-02-10 to 2002-02-11");
        IndicatorTable filled = Rivers.indicators(record, "fill_gaps=60");
        assertThat(filled.yearsLeftOut()).containsExactly(2001);
        assertThat(filled.filledDays()).containsExactly(Map.entry(2002, 2));
        assertThat(filled.years().get(2002)).containsEntry("mean_feb", 14.5);
        assertThat(filled.warnings())
                .anyMatch(warning -> warning.contains("interpolation on 2 days: 2002-02-10 to 2002-02-11"));
    }

    @Test
    void onlyShortInnerGapsAreFilled() {
        double none = Double.NaN;
        DailyDischarge record = Rivers.of("2020-01-01", none, 1, none, none, 7, none, none, none, 2, none)
                .filled(2);
        assertThat(record.values().values()).containsExactly(1.0, 3.0, 5.0, 7.0, 2.0);
        assertThat(record.gaps())
                .extracting(gap -> gap.first().getDayOfMonth() + "+" + gap.days() + (gap.filled() ? " filled" : ""))
                .containsExactly("1+1", "3+2 filled", "6+3", "10+1");
    }

    @Test
    void anEventsMeansAndRatesAreAsWorkedByHand() {
        double[] flows = new double[365];
        Arrays.fill(flows, 10);
        System.arraycopy(new double[] {30, 50, 20}, 0, flows, 90, 3);
        flows[100] = 22;
        flows[110] = 27;
        IndicatorTable table = Rivers.indicators(Rivers.of("2000-10-01", flows), "small_flood=60 large_flood=70");
        assertThat(table.years().get(2001))
                .containsEntry("efc_high_pulse_frequency", 3.0)
                .containsEntry("efc_high_pulse_peak", 27.0)
                .containsEntry("efc_high_pulse_peak_mean", 33.0)
                .containsEntry("efc_high_pulse_duration_mean", 5.0 / 3)
                .containsEntry("efc_high_pulse_rise_rate_mean", (20.0 + 12 + 17) / 3)
                .containsEntry("efc_high_pulse_fall_rate_mean", -(20.0 + 12 + 17) / 3)
                // 31 December, 9 January and 19 January.
                .containsEntry("efc_high_pulse_timing_mean", (0.0 + 9 + 19) / 3);
    }

    @Test
    void fourThresholdsFollowAFastRiseAndItsFall() {
        DailyDischarge record = Rivers.of("2020-01-01", 40, 52, 55, 48, 60, 76, 75, 66, 58, 56, 110, 98, 97, 5);
        String levels = "extreme_low=10 high_flow_floor=50 high_flow=100 small_flood=105 large_flood=500";
        Function<String, String> classes =
                method -> components(record, levels + " high_flows=" + method).days().stream()
                        .map(day -> day.component().name().substring(0, 1))
                        .collect(Collectors.joining());
        assertThat(classes.apply("one_threshold")).isEqualTo("LLLLLLLLLLSLLE");
        assertThat(classes.apply("four_thresholds")).isEqualTo("LHHLLHHHHLSSLE");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void indicatorsScaleWithTheFlowAndKeepTheirOrder(long seed) {
        DailyDischarge record = Rivers.simulated(seed, "1990-10-01", "2002-10-01");
        String options = seed % 2 == 0 ? "high_flows=four_thresholds" : "parametric=true";
        IndicatorTable table = Rivers.indicators(record, options);
        IndicatorTable inCfs =
                Rivers.indicators(Rivers.of("1990-10-01", "2002-10-01", day -> record.on(day) * Rivers.CFS), options);
        table.years().forEach((year, values) -> {
            values.forEach((name, value) -> {
                Indicator.Measure measure = Indicator.named(name).measure();
                double scale = measure == Indicator.Measure.FLOW || measure == Indicator.Measure.RATE ? Rivers.CFS : 1;
                assertThat(inCfs.years().get(year).get(name) / scale).as(name).isCloseTo(value, within(1e-9));
            });
            assertThat(Stream.of("min_1d", "min_3d", "min_30d", "min_90d", "max_90d", "max_30d", "max_3d", "max_1d")
                            .map(values::get))
                    .isSorted();
        });
        double highPulses = StatUtils.sum(table.values("high_pulse_count"));
        double threshold = table.thresholds().highPulse();
        assertThat(highPulses)
                .isEqualTo(record.values().keySet().stream()
                        .filter(day -> record.on(day) > threshold && !(record.on(day.minusDays(1)) > threshold))
                        .count());
    }

    @Test
    void mediansAreThoseOfCommonsMath() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            double[] values =
                    random.ints(trial % 40, -3, 1 + trial / 40).asDoubleStream().toArray();
            assertThat(Double.valueOf(Sample.median(values)))
                    .isEqualTo(Double.valueOf(StatUtils.percentile(values, 50)));
        }
    }

    @Test
    void aResultReadsBackFromItsJson() {
        IndicatorTable table =
                Rivers.indicators(Rivers.simulated(1, "1999-10-01", "2002-10-01"), "low_pulse=100cfs high_flow=80%");
        assertThat(Json.read(Json.write(table), IndicatorTable.class)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            years=2002-2001        | years: "2002-2001" ends before it starts
            years=1950-1960        | The record has none of the water years 1950-1960
            years=2000             | No water year of 2000 has a value on every day
            water-year-start=13    | water-year-start: "13" is not a month
            fill_gaps=61           | fill_gaps is "61". It must be a whole number from 0 to 60
            low_pulse=101%         | is not a percentile
            low_pulse=1e6          | is above the high pulse threshold
            high_flows=two         | is not one of one_threshold, four_thresholds
            indicators=min7d       | Did you mean "min_7d"?
            yeers=2001             | Did you mean "years"?
            """)
    void aBadOptionIsNamed(String options, String message) {
        assertThatThrownBy(() -> Rivers.indicators(Rivers.simulated(1, "2000-01-01", "2002-10-01"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

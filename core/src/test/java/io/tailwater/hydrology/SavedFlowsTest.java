package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.InputException;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFlowsTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 1);

    private final List<String> notes = new ArrayList<>();

    private SiteRecord read(String text) {
        return read(text, null, null);
    }

    private SiteRecord read(String text, GaugeId gauge, String series) {
        return DischargeReader.readSite(
                List.of(SourceFile.of("flow.csv", text.replace('~', '\n'))), gauge, null, series, notes::add);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("~"));
    }

    private static String days(IntFunction<Object> cell) {
        return "date,cms~" + lines(40, i -> DAY.plusDays(i) + "," + cell.apply(i));
    }

    /** The factors are those of NIST Special Publication 811, appendix B, worked by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Outflow (kcfs)      | 28.316847
            Flow (1000 cfs)     | 28.316847
            Flow (L/s)          | 0.001
            Discharge (ML/day)  | 0.011574074
            Flow MGD            | 0.043812636
            Release (ac-ft/day) | 0.014276410
            Release (acre-feet) | 0.014276410
            Flow (gpm)          | 0.0000630902
            Flow (m3/d)         | 0.000011574074
            """)
    void aStatedUnitIsConverted(String heading, double m3s) {
        assertThat(read("date," + heading + "~2020-01-01,1").discharge().on(DAY))
                .isCloseTo(m3s, within(m3s * 1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-9", "-99", "-901", "-902", "-999.0", "-9999", "9999", "99999", "998877", "1e30", "M", "*"})
    void aCodeIsNoValue(String code) {
        SiteRecord site = read(days(i -> i == 7 || i == 8 ? code : 50));

        assertThat(site.discharge().values().values()).hasSize(38).containsOnly(50.0);
        assertThat(site.reading().get(0).interpretations())
                .singleElement()
                .asString()
                .contains("no value");
        assertThat(site.reading().get(0).leftOut().get(0).firstRows()).containsExactly(9, 10);
    }

    @Test
    void aTideMayRunAtACodeAndAFloodMayReachOne() {
        assertThat(read(days(i -> i == 7 ? -999 : 200 * i - 2500)).discharge().on(DAY.plusDays(7)))
                .isEqualTo(-999);
        assertThat(read(days(i -> 9999 - 400 * Math.abs(i - 20))).discharge().on(DAY.plusDays(20)))
                .isEqualTo(9999);
        assertThat(notes).noneMatch(note -> note.contains("code"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7  | 8  | 5000  | 2020-01-08 (row 9) is far above
            7  | 8  | -50   | negative on 2020-01-08 (row 9)
            20 | 40 | 1766  | 35-fold on 2020-01-21 (row 22)
            20 | 40 | 0.05  | 1000-fold on 2020-01-21 (row 22)
            20 | 40 | 500   | 10-fold on 2020-01-21 (row 22)
            """)
    void anUnlikelyFlowIsKeptAndPointedOut(int from, int to, double flow, String warning) {
        assertThat(read(days(i -> i >= from && i < to ? flow : 50)).discharge().on(DAY.plusDays(from)))
                .isEqualTo(flow);
        assertThat(notes).anyMatch(note -> note.contains(warning));
    }

    @Test
    void storedDaysShowACodeThatWasConvertedFromCfs() {
        List<DayValue> days = IntStream.range(0, 20)
                .mapToObj(
                        i -> new DayValue(DAY.plusDays(i), i == 3 ? -999 * Rivers.CFS : 9, Approval.UNKNOWN, List.of()))
                .toList();

        assertThat(new SiteRecord("", List.of(), days).doubts())
                .containsExactly("Discharge is -999 cfs on 2020-01-04, which is a code for no value.");
        assertThat(new SiteRecord("", List.of(), days.subList(4, 20)).doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,cms~2020-01-01,1234.5 E",
                "date,cms~2020-01-01,e1234.5",
                "date,cms~2020-01-01,\"1,234.5e\"",
                "date;cms~2020-01-01;1.234,5 (E)",
                "date,cms,SYM~2020-01-01,1234.5,E"
            })
    void anEstimateIsReadWithItsFlag(String text) {
        assertThat(read(text).days())
                .containsExactly(new DayValue(DAY, 1234.5, Approval.UNKNOWN, List.of("ESTIMATED")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,flow~2020-01-01,5 m3/s",
                "date,cms~2020-01-01,<5",
                "date;cms~2020-01-01;5,000*~2020-01-02;4,5",
                "WY,DOWY,cms~2020,93,5",
                "Water Year,Month,Day,cms~2020,1,1,5~2020,12,31,7",
                "Year,Month,Day,Time,cms~2020,1,1,00:00,4~2020,1,1,12:00,6",
                "Date,Time,cms~2020-01-01,0600,4~2020-01-01,1800,6",
                "Date,HE,cms~2020-01-01,12,4~2020-01-01,24,6",
                "Date,Flow (mm),Flow (cms)~2020-01-01,0.3,5",
                "ID,PARAM,Date,Value,Unit~A,1,2020-01-01,5,cms~A,2,2020-01-01,1.2,cms",
                "date,variable,value~2020-01-01,Stage (m),2~2020-01-01,Discharge (m3/s),5",
                "date,value,unit~2020-01-01,12,degC~2020-01-01,5,m3/s",
                "Day,Month,1990 cms,2020 cms~1,1,3,5",
                "Date,WY2020,WY2021,Unit~1-Oct,3,4,cms~1-Jan,5,6,cms",
                "Year,Date,cms~2020,01/01,5~2020,01/13,6",
                "# Unit of measure: m3/s~YYYY-MM-DD;hh:mm; Value~2020-01-01;--:--; 5.000~2020-01-02;--:--; -999.000",
                "Mean daily flow in m3/s~Date,Flow~2020-01-01,5",
                "Date,Type,Flow (cms)~2020-01-01,Spill,5~2020-01-02,Release,6",
                "Year,Day,Jan (cms),Feb,Mar~2020,1,5,6,7~2020,30,8,,9"
            })
    void fiveCubicMetresOnNewYearsDayAreFound(String text) {
        assertThat(read(text).discharge().on(DAY)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,Flow (cfs/mi2)~2020-01-01,5                          | per unit of area
            date,Flow (mm/day)~2020-01-01,5                           | per unit of area
            date,Flow (L/s/km2)~2020-01-01,5                          | per unit of area
            date,Release (TAF)~2020-01-01,5                           | not in a unit of discharge
            date,Release (AF)~2020-01-01 01:00,5~2020-01-01 02:00,5   | a volume for part of a day
            date,Inflow (cfs),Release~2020-01-01,5,4                  | Inflow (cfs), Release
            date,cms~2020-01-01,5k                                    | is not a number
            year,month,cms~2020,1,5                                   | monthly or yearly
            year,Jan,Feb,Mar~2020,1,5,3                               | monthly figures
            year,day,Nov,Dec,Jan~2020,1,5,3,4                         | could be a water year
            year,day,Jan (cms),Feb,Mar~2020,30,5,3,4                  | is not a day of
            WY,DOY,cms~2020,1,5                                       | day of water year
            from,to,cms~2020-01-01,2020-01-02,5                       | more than one column could be the date
            time,cms~2022-11-05 00:00,1~2022-11-05 01:00,1~2022-11-05 01:00,2 | is also in row 3
            """)
    void whatIsNoDailyDischargeOrIsAmbiguousIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void monthlyMeansAreRefused() {
        assertThatThrownBy(() -> read("date,cms~" + lines(12, i -> DAY.plusMonths(i) + ",5")))
                .hasMessageContaining("monthly or yearly");
    }

    @Test
    void aSeriesIsChosenByItsNameInALongTable() {
        String text = "date,variable,value,unit~2020-01-01,Inflow,9,cms~2020-01-01,Outflow,5,cms";

        assertThatThrownBy(() -> read(text)).hasMessageContaining("Inflow, Outflow. To use one alone");
        assertThat(read(text, null, "outflow").discharge().on(DAY)).isEqualTo(5);
    }

    @Test
    void aBurstOfReadingsCountsForTheTimeThatItLasts() {
        String hourly = lines(24, hour -> "2020-01-01 %02d:00,%d".formatted(hour, hour == 12 ? 250 : 10));
        String burst = lines(11, i -> "2020-01-01 12:%02d,250".formatted(5 * i + 5));

        SiteRecord site = read("time,cms~" + hourly + "~2020-01-01 11:55,10~" + burst);

        assertThat(site.discharge().on(DAY)).isCloseTo((23 * 10 + 250) / 24.0, within(1e-12));
        assertThat(site.reading().get(0).interpretations())
                .singleElement()
                .asString()
                .contains("weighted by time");
    }

    @Test
    void evenlySpacedReadingsCountAlikeThoughSomeAreLost() {
        String hourly =
                lines(24, hour -> hour % 8 == 3 ? "" : "2020-01-01 %02d:00,%d".formatted(hour, hour == 4 ? 31 : 10));

        assertThat(read("time,cms~" + hourly + "~" + lines(24, hour -> "2020-01-02 %02d:00,1".formatted(hour)))
                        .discharge()
                        .on(DAY))
                .isEqualTo(11);
    }

    @Test
    void theDaysOnWhichClocksChangeHave23And25Hours() {
        String autumn = lines(24, hour -> "2022-11-06 %02d:00,10".formatted(hour)) + "~2022-11-06 01:00,35";
        String spring = lines(23, i -> "2022-03-13 %02d:00,%d".formatted(i < 2 ? i : i + 1, i == 1 ? 33 : 10));

        assertThat(read("time,cms~" + autumn + "~" + spring)
                        .discharge()
                        .values()
                        .values())
                .containsExactly(11.0, 11.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,cms,tz_cd~2020-01-01 00:00,1,UTC~2020-01-01 12:00,2,UTC",
                "Time (GMT),cms~2020-01-01 00:00,1~2020-01-01 12:00,2",
                "time,cms~2020-01-01T00:00:00Z,1~2020-01-01T12:00:00Z,2"
            })
    void daysInUtcArePointedOut(String text) {
        read(text);

        assertThat(notes).anyMatch(note -> note.contains("the times are in UTC"));
    }

    @Test
    void twoAgenciesWithOneNumberAreTwoSites() {
        String text = "agency_cd,site_no,date,cms~USCE,09999921,2020-01-02,7~USGS,09999921,2020-01-01,5";

        SiteRecord usgs = read(text, new GaugeId("09999921"), null);

        assertThat(usgs.discharge().values().values()).containsExactly(5.0);
        assertThat(usgs.reading().get(0).leftOut())
                .containsExactly(new ReadingSummary.LeftOut("another site", 1, List.of(2)));
        assertThat(read(text, new GaugeId("USCE-09999921"), null)
                        .discharge()
                        .values()
                        .values())
                .containsExactly(7.0);
    }

    @Test
    void anotherAgencysRowsAloneArePointedOut() {
        read("agency_cd,site_no,date,cms~USCE,09999921,2020-01-02,7", new GaugeId("09999921"), null);

        assertThat(notes).singleElement().asString().contains("agency \"USCE\"");
    }

    @Test
    void aTitleAndAGivenUnitMayNotDisagree() {
        SourceFile file = SourceFile.of("flow.csv", "Mean daily flow in m3/s\nDate,Flow\n2020-01-01,5");

        assertThatThrownBy(() -> DischargeReader.read(file, null, FlowUnit.CFS, notes::add))
                .hasMessageContaining("is in cms, but the unit was given as cfs");
    }

    @Test
    void aReplySaysWhatWasReadOfIt() {
        ReadingSummary summary = read("""
                {"features": [
                  {"properties": {"time": "2020-01-01", "value": 5, "parameter_code": "00060"}},
                  {"properties": {"time": "2020-01-01", "value": 2, "parameter_code": "00065"}}]}""").reading().get(0);

        assertThat(summary.columns())
                .extracting(ReadingSummary.UsedColumn::heading, ReadingSummary.UsedColumn::unit)
                .containsExactly(tuple("time", ""), tuple("value", "cfs"));
        assertThat(summary.rows()).isEqualTo(2);
        assertThat(summary.rowsUsed()).isEqualTo(1);
    }
}

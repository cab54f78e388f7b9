package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.InputException;
import io.tailwater.TestFiles;
import io.tailwater.table.SourceFile;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DischargeReaderTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 1);

    private static DailyDischarge read(String text, String gauge, FlowUnit unit) {
        return DischargeReader.read(
                SourceFile.of("flow.csv", text.replace('~', '\n')),
                gauge == null ? null : new GaugeId(gauge),
                unit,
                note -> {});
    }

    @TestFactory
    Stream<DynamicTest> realCsvAndRdbFilesMatchAnIndependentReading() {
        return TestFiles.eachCase(
                () -> TestFiles.sharedJson("data/flow/expected-reads.json")
                        .propertyStream()
                        .filter(file -> file.getKey().matches(".*\\.(csv|rdb)")),
                Map.Entry::getKey,
                file -> {
                    JsonNode expected = file.getValue().elements().next();
                    FlowSummary summary = DischargeReader.read(
                                    SourceFile.read(TestFiles.shared("data/flow/" + file.getKey())),
                                    null,
                                    file.getKey().startsWith("riovista") ? FlowUnit.CFS : null,
                                    note -> {})
                            .summary(null);
                    assertThat(summary.firstDate())
                            .isEqualTo(expected.get("first_date").asText());
                    assertThat(summary.lastDate())
                            .isEqualTo(expected.get("last_date").asText());
                    assertThat(summary.daysWithValue())
                            .isEqualTo(expected.get("days_with_value").asInt());
                    assertThat(summary.missingDays())
                            .isEqualTo(expected.get("missing_days").asInt());
                    TestFiles.assertClose(
                            summary.meanM3s(), expected.get("mean_m3s").asDouble(), 1e-8);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,discharge_cfs~2020-01-01,1000",
                "Date,Flow (ft\u00b3/s)~2020-01-01,1000",
                "Date,Q~,cfs~2020-01-01,1000",
                "Date,\"Discharge, cubic feet per second\"~2020-01-01,1000",
                "time,value,unit_of_measure,statistic_id~2020-01-01,5000,ft^3/s,00001~2020-01-01,1000,ft^3/s,00003",
                "date,Flow (m3/s),flow_cd~2020-01-01,28.316846592,A",
                "date,time,cfs~2020-01-01,06:00,500~2020-01-01,18:00,1500",
                "date,cfs~2020-01-01,1000~2020-01-01,1000"
            })
    void aThousandCfsIsReadHoweverItIsStated(String text) {
        assertThat(read(text, null, null).on(DAY)).isCloseTo(28.316846592, within(1e-12));
    }

    @Test
    void iceAndTheNoDataValueAreMissingButZeroAndNegativesAreReal() {
        DailyDischarge record =
                read("date,cms~2020-01-05,-2~2020-01-01,Ice~2020-01-02,-999999~2020-01-04,0", null, null);
        assertThat(record.values()).containsExactly(Map.entry(DAY.plusDays(3), 0.0), Map.entry(DAY.plusDays(4), -2.0));
        assertThat(record.summary(null).missingDays()).isEqualTo(3);
    }

    @Test
    void aGaugeIsPickedFromAnRdbOfSeveralSites() {
        String rdb =
                "# x~agency_cd\tsite_no\tdatetime\t1_00060_00003~5s\t15s\t20d\t14n~USGS\t02215500\t2020-01-01\t1000~"
                        + "# y~agency_cd\tsite_no\tdatetime\t2_00060_00003~5s\t15s\t20d\t14n~USGS\t02414500\t2020-01-01\t2000";
        assertThat(read(rdb, "02414500", null).on(DAY)).isCloseTo(56.633693184, within(1e-12));
        assertThatThrownBy(() -> read(rdb, null, null)).hasMessageContaining("Name the gauge");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,flow~2020-01-01,5                      |     | does not say its unit
            date,flow_cfs~2020-01-01,5                  | CMS | the unit was given as cms
            date,flow (100 cfs)~2020-01-01,5            |     | a multiple of a unit
            date,flow (kcfs)~2020-01-01,5               | CFS | is in kcfs, but the unit was given as cfs
            date,flow (acre-ft)~2020-01-01,5            | CFS | is in acre-feet a day
            date,cfs~2020-01-01,5~2020-01-01,6          |     | row 3, column "date": "2020-01-01" is also in row 2
            date,cfs~2020-01-01,about 5                 |     | row 2, column "cfs": "about 5" is not a number
            date,cfs~2020-01-01,1e12                    |     | more than any river carries
            date,cfs~2020-01-01,Ice                     |     | no day has a value
            date,stage~2020-01-01,5                     |     | no column of discharge. The columns are date, stage
            when,cfs~yesterday,5                        |     | no column of dates
            date,inflow_cfs,outflow_cfs~2020-01-01,5,6  |     | more than one column
            site_no,date,cfs~02215500,2020-01-01,5      |     | does not match gauge USGS-02414500
            """)
    void aFileThatCouldMisleadIsRefused(String text, FlowUnit unit, String message) {
        assertThatThrownBy(() -> read(text, "USGS-02414500", unit))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("flow.csv")
                .hasMessageContaining(message);
    }
}

package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Words and columns that look like a unit, a date or a time of the flow, and are not. */
class LookalikeFlowsTest {
    private static Map<LocalDate, Double> read(String text, FlowUnit unit) {
        return DischargeReader.read(SourceFile.of("flow.csv", text.replace('~', '\n')), null, unit, note -> {})
                .values();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,Flow at Lock 10 (cms)~2020-10-01,5",
                "date,dam_10_flow_cms~2020-10-01,5",
                "date,Imperial Dam release (cms)~2020-10-01,5",
                "date,flow~2020-10-01,5 (m3/s)",
                "date,Cumulative flow (AF),Flow (cms)~2020-10-01,900,5",
                "year,month,day,cms,date checked~2020,10,1,5,2020-10-03",
                "date,Flow (cms),Pumped (MGD)~2020-10-01,5,3",
                "date,hour,min,cms~2020-10-01,0,0,4~2020-10-01,0,30,6~2020-10-01,1,0,5",
                "year,doy,cms,date entered~2020,275,5,2020-10-03",
                "datetime,hour,cms~2020-10-01 00:00,0,2~2020-10-01 00:15,0,4~2020-10-01 00:30,0,6~2020-10-01 00:45,0,8~"
                        + "2020-10-01 01:00,1,5",
                "date,hour,cms~2020-10-01 00:00,6,4~2020-10-01 00:00,18,6"
            })
    void theFlowIsFound(String text) {
        assertThat(read(text, null)).isEqualTo(Map.of(LocalDate.of(2020, 10, 1), 5.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Site K (cfs)", "Station 1000 (cfs)"})
    void aPlaceIsNoThousand(String heading) {
        assertThat(read("date," + heading + "~2020-10-01,5", null)).isEqualTo(read("date,cfs~2020-10-01,5", null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Flow at dam (1000 cfs)", "Flow at dam 1000 cfs"})
    void aThousandMayFollowAPlace(String heading) {
        assertThat(read("date," + heading + "~2020-10-01,5", null)).isEqualTo(read("date,kcfs~2020-10-01,5", null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Flows under 50 cfs are estimated", "# Discharge was converted from cfs"})
    void aRemarkOnAnotherFlowStatesNoUnit(String remark) {
        String text = remark + "~date,flow~2020-10-01,5";

        assertThat(read(text, FlowUnit.CMS).values()).containsExactly(5.0);
        assertThatThrownBy(() -> read(text, null)).hasMessageContaining("does not say its unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Peak flow (cfs)", "Spill (cfs)"})
    void aPeakOrASpillIsPointedOut(String heading) {
        List<String> notes = new ArrayList<>();

        DischargeReader.read(SourceFile.of("flow.csv", "date," + heading + "\n2020-10-01,5"), null, null, notes::add);

        assertThat(notes).singleElement().asString().contains(heading, "may not be the mean");
    }

    @Test
    void octobersOfDifferentYearsAreKeptApart() {
        assertThat(read("date,cms~01OCT2020:00:00:00,5~01OCT2021:00:00:00,5", null))
                .containsOnlyKeys(LocalDate.of(2020, 10, 1), LocalDate.of(2021, 10, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,flow~2020-10-01,1 200 cfs                          | is not a number
            date,flow~2020-10-01,100-200 cfs                        | is not a number
            date,flow~2020-10-01,1.2e3 cfs                          | is not a number
            date,Flow (million m3/day)~2020-10-01,5                 | a multiple of a unit
            date,Flow (hundreds of cfs)~2020-10-01,5                | a multiple of a unit
            date,Flow (10\u00b3 m3/d)~2020-10-01,5                  | a multiple of a unit
            date,Flow (imperial MGD)~2020-10-01,5                   | a multiple of a unit
            date,Release (acre-feet)~2020-10-01,700~2020-10-08,700  | that of several days
            """)
    void whatWouldGiveAWrongFlowIsRefused(String text, String why) {
        assertThatThrownBy(() -> read(text, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(why);
    }
}

package io.tailwater.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnDatesTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    private final List<String> notes = new ArrayList<>();

    private Column column(String heading, String cells) {
        String text = heading + "\tflow\n" + cells.replace("~", "\t1\n") + "\t1\n";
        return TableReader.read(
                        new SourceFile("f.tsv", text.getBytes(UTF_8)),
                        each -> each.key().equals("flow"),
                        notes::add)
                .column(heading);
    }

    private LocalDate first(String cells) {
        return new ColumnDates(Stream.of(cells.split("~")), TODAY, notes::add).parse(cells.split("~", -1)[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20150618 0000                  | 2015-06-18 | 0
            201506180630                   | 2015-06-18 | 23400
            20150618T063015                | 2015-06-18 | 23415
            01Nov2019  0600                | 2019-11-01 | 21600
            01NOV2019:06:00:00             | 2019-11-01 | 21600
            01 Nov 2019, 24:00             | 2019-11-01 | 86400
            01Nov2019 2400                 | 2019-11-01 | 86400
            02Oct2019                      | 2019-10-02 | -1
            2019-Oct-02                    | 2019-10-02 | -1
            Wednesday, October 2nd, 2019   | 2019-10-02 | -1
            10/13/2019 12:15 AM            | 2019-10-13 | 900
            10/13/2019 12:15:00 PM         | 2019-10-13 | 44100
            10/13/2019 6 p.m.              | 2019-10-13 | 64800
            2019-10-13 06:00 PST           | 2019-10-13 | 21600
            2019-10-13T06:00:00.000-05:00  | 2019-10-13 | 21600
            43752                          | 2019-10-14 | -1
            43752.25                       | 2019-10-14 | 21600
            43752~43752,04167              | 2019-10-14 | 0
            """)
    void aStampGivesItsPrintedDateAndItsTime(String cells, LocalDate date, int second) {
        Column column = column("date", cells);
        assertThat(column.holdsDates()).isTrue();
        assertThat(column.date(0)).isEqualTo(date);
        assertThat(column.secondOfDay(0).orElse(-1)).isEqualTo(second);
    }

    @ParameterizedTest
    @CsvSource({"06:00,21600", "6:00 PM,64800", "--:--,-1", "0600,21600", "15~600~2400,900", "1~2~24,-1", "dawn,-1"})
    void aTimeMayStandAlone(String cells, int second) {
        Column column = column("time", cells);
        assertThat(column.secondOfDay(0).orElse(-1)).isEqualTo(second);
        assertThat(column.holdsDates()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "12/31/99~1/1/00,1999-12-31,1999 to 2000",
        "02-Oct-19,2019-10-02,read as 2019",
        "15/06/55~20/07/61,1955-06-15,1955 to 1961",
        "6/15/25~6/15/26~6/15/27,1925-06-15,1925 to 1927",
        "19-10-02~19-10-03~19-10-04,2019-10-02,year first",
        "03/04/2020~03/05/2020~03/06/2020,2020-03-04,month first",
        "04/03/20~05/03/20~06/03/20,2020-03-04,day first"
    })
    void theColumnSettlesOrderAndCenturyAndSaysSo(String cells, LocalDate date, String said) {
        assertThat(first(cells)).isEqualTo(date);
        assertThat(notes).anyMatch(note -> note.contains(said));
    }

    @ParameterizedTest
    @CsvSource({
        "2/1/2020~3/1/2020~4/1/2020,day or the month first",
        "3/4/20~5/6/21,day or the month first",
        "6/15/35~6/15/15,does not tell the century",
        "2019~2020,years",
        "19287~19288,three of its day",
        "43365~44001,three of its day",
        "58770~58771,future",
        "43752~2019-10-15,written as dates",
        "02-Okt-2019,in English"
    })
    void whatCouldBeReadTwoWaysIsRefused(String cells, String cause) {
        assertThatThrownBy(() -> first(cells))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void twoDigitYearsThatFillACenturyAreRefused() {
        List<String> cells = IntStream.range(100, 200)
                .mapToObj(year -> "6/15/" + String.valueOf(year).substring(1))
                .toList();
        assertThatThrownBy(() -> first(String.join("~", cells))).hasMessageContaining("century");
    }

    @Test
    void largeFlowsAndSiteNumbersAreNotDates() {
        assertThat(column("release", "43752~43753").holdsDates()).isFalse();
        assertThat(column("site", "02414500").holdsDates()).isFalse();
        assertThat(notes).isEmpty();
    }

    @Test
    void aSpreadsheetErrorIsNoValueWithOneWarning() {
        Column column = column("cfs", "#DIV/0!~---~#DIV/0!~4");
        assertThat(IntStream.range(0, 3).mapToDouble(row -> column.number(row, "")))
                .allMatch(value -> value.isNaN());
        assertThat(notes).singleElement().asString().contains("#DIV/0!");
    }
}

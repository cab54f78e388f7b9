package io.tailwater.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "river,age,length\nTallap\u00f3osa,2,1234.5\nCoosa,3,80\n";

    private final List<String> notes = new ArrayList<>();

    private Table read(byte[] bytes) {
        return TableReader.read(
                new SourceFile("fish.csv", bytes), heading -> heading.key().matches("age|length|date"), notes::add);
    }

    private Table read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static Stream<byte[]> savedOtherwise() {
        Stream<byte[]> encodings = Stream.of(
                ("\ufeff" + CLEAN).getBytes(UTF_8),
                ("\ufeff" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(Charset.forName("windows-1252")));
        Stream<String> layouts = Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\u00f3", "o\u0301"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n") + ",,,,\n  \n",
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234.5", "1.2345E3"),
                CLEAN.replace(',', ';').replace("1234.5", "1234,5"),
                "sep=;\n" + CLEAN.replace(',', ';').replace("1234.5", "1.234,5"),
                CLEAN.replace(',', ';').replace("1234.5", "1\u00a0234,5"),
                "Age\n\nSurvey of 2001, by boat\nDetails,,Values\n" + CLEAN,
                "# a \"comment\n```csv\n" + CLEAN + "```\n",
                CLEAN.replace("river,age,length\n", "RIVER,Age ,Length\n,yr,mm\n"),
                CLEAN.replace("\nCoosa", "\n\nriver,age,length\nCoosa"),
                CLEAN + "Total,5,1314.5\n",
                "river\tage\tlength\tnote\n15s\t2n\t14n\tx\nTallap\u00f3osa\t2\t1234.5\nCoosa\t\uff13\t80",
                "length,age,river\n1234.5,2,Tallap\u00f3osa\n80,3,Coosa");
        return Stream.concat(encodings, layouts.map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "variant {index}")
    @MethodSource("savedOtherwise")
    void aFileReadsTheSameHoweverItWasSaved(byte[] bytes) {
        Table table = read(bytes);
        assertThat(table.rows()).isEqualTo(2);
        assertThat(table.column("river").text(0)).isEqualTo("Tallap\u00f3osa");
        assertThat(table.column("length").number(0, "")).isEqualTo(1234.5);
        assertThat(table.column("age").number(1, "")).isEqualTo(3);
    }

    @Test
    void anAssumedEncodingIsReported() {
        read(CLEAN.getBytes(Charset.forName("windows-1252")));
        assertThat(notes).singleElement().asString().startsWith("fish.csv, line 2: the text is not UTF-8");
    }

    @Test
    void aRowWhoseFirstCellStartsWithAHashIsData() {
        Table table = read("tag,age\n#A12,2\n# a remark\n#13,3\n");
        assertThat(table.rows()).isEqualTo(2);
        assertThat(table.column("tag").text(0)).isEqualTo("#A12");
    }

    @Test
    void dataThatLooksLikeAHeaderOrTotalsIsData() {
        Table table = read("season,age,note,remark\nSum,2,length,date\nFall,3\nSum,4\n");
        assertThat(table.rows()).isEqualTo(3);
        assertThat(table.column("age").number(0, "")).isEqualTo(2);
        assertThat(notes).isEmpty();
    }

    @Test
    void errorsCountRowsAsASpreadsheetDoes() {
        assertThatThrownBy(() -> read("Title\n\nriver,Age\n\"two\nlines\",1\n\nCoosa,7+\n")
                        .column("age")
                        .number(1, "Fix it."))
                .hasMessage("fish.csv, row 6, column \"Age\": \"7+\" is not a number. Fix it.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "n/a", ".", "NaN", "#N/A"})
    void usualMarksOfNoValueAreMissing(String mark) {
        assertThat(read("river,age\nCoosa," + mark + "\n").column("age").number(0, ""))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            river;age~a;1,234            | could hold a decimal mark or a thousands mark
            river\tage~a\t1.234~b\t950 | could hold a decimal mark or a thousands mark
            river;age~a;1.234            | could hold a decimal mark or a thousands mark
            river;age~a;1,5~b;2.5~c;3.5  | another decimal mark
            river,age~a,1,234            | row 2: there are 3 cells, but the header has 2
            river,age~a,Infinity         | is not a number
            river,age~a,1e999            | too large
            river,age~a,5d               | is not a number
            river,age~a,0x10             | is not a number
            river,age~"a,1~b,2           | row 2: a quotation mark is opened and never closed
            river,age                    | no rows under the header
            river,aeg~a,1                | Did you mean "aeg"?
            age,x~1,2~age,y~3,4          | row 4: a second table
            """)
    void whatCannotBeReadSurelyIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')).column("age").number(0, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-01",
                "2024/2/1",
                "20240201",
                "2024-02-01T08:00:00Z",
                "1 Feb 2024",
                "01-FEB-2024",
                "\"February 1, 2024\"",
                "2/1/2024\n2/13/2024",
                "01.02.2024\n13.02.2024"
            })
    void datesAreReadInTheirUsualSpellings(String cells) {
        assertThat(read("date\n" + cells).column("date").date(0)).isEqualTo("2024-02-01");
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024,day or the month first",
        "24-02-13,two-digit year",
        "2024,serial number",
        "2023-02-29,not a day of the calendar",
        "0224-02-01,outside the years"
    })
    void aDateThatCouldMisleadIsRefused(String cell, String message) {
        assertThatThrownBy(() -> read("date\n" + cell).column("date").date(0)).hasMessageContaining(message);
    }

    @Test
    void filesThatAreNotTablesAreNamedForWhatTheyAre() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("Save the sheet as CSV");
        assertThatThrownBy(() -> read("age\n" + "1\n".repeat(1_500_001)))
                .hasMessageContaining("limit of 1,500,000 rows");
        assertThatThrownBy(() -> read(new byte[0])).hasMessage("fish.csv: the file is empty.");
        assertThatThrownBy(() -> read(new byte[SourceFile.MAX_BYTES + 1])).hasMessageContaining("limit of 32 MB");
    }
}

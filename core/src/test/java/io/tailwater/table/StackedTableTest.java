package io.tailwater.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StackedTableTest {
    private final Table table = stacked("site,p1,p2\nAsh,30,12\nElm,8,lost\n");

    @Test
    void eachCellOfTheWideColumnsIsARow() {
        assertThat(IntStream.range(0, table.rows())
                        .mapToObj(row -> table.rowNumber(row) + " "
                                + table.column("site").text(row) + " "
                                + table.column("pass").text(row) + " "
                                + table.column("catch").text(row)))
                .containsExactly("2 Ash 1 30", "2 Ash 2 12", "3 Elm 1 8", "3 Elm 2 lost");
    }

    @Test
    void anErrorNamesTheCellAsItStandsInTheFile() {
        assertThatThrownBy(() -> table.column("catch").number(3, ""))
                .hasMessageStartingWith("passes.csv, row 3, column \"p2\": \"lost\"");
    }

    @Test
    void aRowIsLeftOutOnceForItsFirstReason() {
        table.log().leaveOut(3, "lost");
        table.log().leaveOut(3, "late");
        assertThat(table.log().summary().rowsUsed()).isEqualTo(3);
        assertThat(table.log().summary().leftOut()).containsExactly(new ReadingSummary.LeftOut("lost", 1, List.of(3)));
    }

    private static Table stacked(String text) {
        Table wide = TableReader.read(SourceFile.of("passes.csv", text), heading -> true, note -> {});
        Map<Column, String> passes = new LinkedHashMap<>();
        passes.put(wide.column("p1"), "1");
        passes.put(wide.column("p2"), "2");
        return wide.stacked(passes, new Heading("pass", ""), new Heading("catch", ""));
    }
}

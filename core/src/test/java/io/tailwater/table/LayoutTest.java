package io.tailwater.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private final List<String> notes = new ArrayList<>();

    /** A tilde stands for the end of a line. */
    private Table read(String text) {
        return TableReader.read(
                new SourceFile("f.csv", text.replace('~', '\n').getBytes(UTF_8)),
                heading -> heading.words().stream().anyMatch(word -> word.matches("date|flow|cfs|station|age|length")),
                notes::add);
    }

    private static String headings(Table table) {
        return table.columns(heading -> true).stream()
                .map(Column::heading)
                .map(heading -> heading.text() + (heading.unit().isEmpty() ? "" : "<" + heading.unit() + ">"))
                .collect(Collectors.joining("+"));
    }

    private static String cells(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.columns(heading -> true).stream()
                        .map(column -> column.text(row))
                        .collect(Collectors.joining("+")))
                .collect(Collectors.joining("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2020-01-01,5~2020-01-02,6                                          | date+value
            2020-01-01,~2020-01-02,6                                           | date+value
            2020-01-01;5,5~2020-01-02;6,5                                      | date+value
            Flow at the dam~2020-01-01,5~2020-01-02,6                          | date+value
            2020-01-01,06:00,5,A~2020-01-02,06:00,6,A                          | date+time+value+column 4
            2020-01-01,5,1.1~2020-01-02,6,1.2                                  | date+column 2+column 3
            1,200~2,300                                                        | column 1+column 2
            station,id,7~dataType,parameter,Flow~dataType,units,m3/s~data,first,2020-01-01~2020-01-01,5~2020-01-02,6 | date+Flow<m3/s>
            station,id,7~dataType,parameter,Rainfall~dataType,units,mm~2020-01-01,5~2020-01-02,6 | date+Rainfall<mm>
            Station: Weir~Units: cfs~2020-01-01,5~2020-01-02,6                 | date+value<cfs>
            A,,R~B,,DAM~C,,FLOW~Units,,CFS~Type,,PER-AVER~1,01Jan2020,5~2,02Jan2020,6 | column 1+date+FLOW<CFS>
            A,,R,R,R~B,,UP,LOW,LOW~C,,FLOW,FLOW,ELEV~Units,,CFS,CMS,FT~1,01Jan2020,5,6,7~2,02Jan2020,6,7,8 | column 1+date+FLOW UP<CFS>+FLOW LOW<CMS>+ELEV<FT>
            Ordinate,Date,DAM FLOW~Units,,CFS~Type,,INST-VAL~1,01Jan2020,5~2,02Jan2020,6 | Ordinate+Date+DAM FLOW<CFS>
            Date,Flow,Temp~yyyy-mm-dd,ML/d,deg C~2020-01-01,5,9~2020-01-02,6,9 | Date<yyyy-mm-dd>+Flow<ML/d>+Temp<deg C>
            Date,Flow~,kcfs~2020-01-01,5~Date,Flow~,kcfs~2020-01-02,6          | Date+Flow<kcfs>
            Age,Length~months,″~3,5~4,6                                        | Age<months>+Length<″>
            Date,Flow,Flow~,Mean cfs,Max cfs~2020-01-01,5,9~2020-01-02,6,9     | Date+Flow Mean cfs+Flow Max cfs
            ,Inflow,Outflow~Date,cfs,cfs~2020-01-01,5,9~2020-01-02,6,9         | Date+Inflow<cfs>+Outflow<cfs>
            `# Weir~# date,flow~# yyyy-mm-dd,cfs~2020-01-01,5~2020-01-02,6`    | date<yyyy-mm-dd>+flow<cfs>
            `# of fish,age~30,1~20,2`                                          | # of fish+age
            sep=:~age:length~1:200~2:300                                       | age+length
            When,Flow~2020-01-01,5~2020-01-02,6                                | When+Flow
            age,2020-05-01,2021-05-01~1,5,6~2,3,4                              | age+2020-05-01+2021-05-01
            total length~200~300                                               | total length
            Date        Flow (cfs)~2020-01-01  5~2020-01-02  6                 | Date+Flow (cfs)
            Date  Mean flow~2020-01-01  5~2020-01-02  6                        | Date+Mean flow
            date flow~2020-01-01 06:00 5~2020-01-02 06:00 6                    | date+flow
            date time flow~2020-01-01 06:00 5~2020-01-02 06:00 6               | date+time+flow
            `# date flow~2020-01-01 5~2020-01-02 6`                            | date+flow
            """)
    void eachLayoutGivesItsHeadingsAndBothRows(String text, String expected) {
        Table table = read(text);
        assertThat(headings(table)).isEqualTo(expected);
        assertThat(table.rows()).isEqualTo(2);
    }

    @Test
    void madeHeadingsAreLoggedAndRowsKeepTheirNumbers() {
        Table table = read("dataType,units,m3/s~~2020-01-01,5~2020-01-02,6");
        assertThat(table.rowNumber(1)).isEqualTo(4);
        assertThat(table.log().summary().interpretations())
                .singleElement()
                .asString()
                .contains("no header row", "value m3/s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "~DISCLAIMER~\"No promise, of any kind.\"",
                "Mean,5.5~Min,5~Max,6~n,2",
                "Annual mean,5.5",
                "E,Estimated~B,Ice",
                "Flow by date, station, and age, is provisional",
                "Retrieved:,2021-01-01~Station,77"
            })
    void aFooterIsLeftOutWithAWarning(String footer) {
        Table table = read("date,flow~2020-01-01,5~2020-01-02,6~" + footer);
        assertThat(cells(table)).isEqualTo("2020-01-01+5~2020-01-02+6");
        assertThat(notes).singleElement().asString().contains("left out");
        assertThat(table.log().summary().interpretations()).hasSize(1);
    }

    @Test
    void statisticsUnderAColumnOfNamesAreLeftOut() {
        assertThat(cells(read("river,age~Coosa,2~Coosa,4~n,2~Mean,3~SD,1.4"))).isEqualTo("Coosa+2~Coosa+4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,age~S,2~N,3",
                "id,age~20190101,2~20190102,3",
                "id,age~12-45-77,2~12-05-01,3",
                "site,age~NW,2~SE,3",
                "kind,length~Fork,2~Total,3~Total,4",
                "age,length~2,200~YOY,",
                "river,age~Coosa,2~Tallapoosa,",
                "river,age~Coosa,unknown~Coosa,2",
                "date,age~2020-01-01,2~unknown,3",
                "date,flow~2020-01-01,2~2020-13-45,",
                "statistic,date,flow~Min,2020-01-01,2~Mean,2020-01-01,3"
            })
    void dataThatResemblesAFooterOrAHeaderIsKept(String text) {
        assertThat(cells(read(text)))
                .isEqualTo(text.substring(text.indexOf('~') + 1).replace(',', '+'));
    }

    @Test
    void aSubtotalAmongDatesIsLeftOutAndOneAmongNamesIsPointedOut() {
        assertThat(read("date,flow~2020-01-31,5~Total,5~2020-02-01,6").rows()).isEqualTo(2);
        assertThat(read("river,age~Coosa,2~Subtotal,2~Cahaba,3").rows()).isEqualTo(3);
        assertThat(notes).hasSize(2).last().asString().contains("row 3", "subtotals");
    }

    @Test
    void anEmptyCellAmongSpacesIsFoundByItsPlaceOrRefused() {
        assertThat(cells(read("Fish of 2020, by boat~age  length  weight~  1     200      90~  2             300~"
                        + "  3     400     800~  4     450     900")))
                .isEqualTo("1+200+90~2++300~3+400+800~4+450+900");
        assertThatThrownBy(() -> read("age length weight~1 200 90~2 300 400~3 400 800~4 9"))
                .hasMessageContaining("row 5")
                .hasMessageContaining("Write NA");
    }
}

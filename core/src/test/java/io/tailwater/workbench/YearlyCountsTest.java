package io.tailwater.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.demography.SurveyCheck;
import io.tailwater.report.Exhibits;
import io.tailwater.table.SourceFile;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up tables, in which a tilde ends a row. */
class YearlyCountsTest {
    private static Findings inspect(String rows, String... options) {
        return Bench.run("inspect", Map.of("file", SourceFile.of("counts.csv", rows.replace('~', '\n'))), options);
    }

    private static String text(Findings findings) {
        return Exhibits.text(findings.exhibits()).replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index", "count", "Delta Smelt"})
    void wordsAmongTheNumbersAreListedAndAreNoProblem(String heading) {
        Findings findings = inspect("Year," + heading + "~2001,12~2002,0~2003,no survey~2004,~2005,40");

        assertThat(((SurveyCheck) findings.result()).year()).isEqualTo("Year");
        assertThat(((SurveyCheck) findings.result()).problems()).isEmpty();
        assertThat(findings.warnings()).isEmpty();
        assertThat(text(findings))
                .contains("years 2001 to 2005", heading + " 3 1 2 0 40", "4 2003 " + heading + " no survey");
    }

    @Test
    void eachRiverMayHaveARowAYear() {
        String rows = "river,year,index~A,2001,1~A,2002,2~A,2003,3~B,2001,7~B,2002,8~B,2003,9";

        assertThat(text(inspect(rows))).contains("index 6 0 0 1 9");
        assertThat(text(inspect(rows, "where=river=B"))).contains("index 3 0 0 7 9");
    }

    @Test
    void wordsAmongCountsByYearAndAgeAreAProblemOnlyOutsideASeries() {
        assertThat(text(inspect("year,age,count~2001,1,5~2002,1,flood~2003,1,7")))
                .contains("with 1 problem", "as a monitoring series");
    }

    @ParameterizedTest
    @ValueSource(strings = {"year,rings~2001,1~2001,2~2002,1~2003,4", "year,age,count~2001,1,5~2002,1,6~2003,1,7"})
    void aTableOfFishOrOfAgesIsCheckedAsOne(String rows) {
        assertThat(((SurveyCheck) inspect(rows).result()).year()).isNull();
    }
}

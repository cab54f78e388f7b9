package io.tailwater.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.demography.SurveyCheck;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.demography.SurveyReader;
import io.tailwater.report.Exhibits;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which fish a table's rows stand for. In the tables a tilde ends a row. */
class CountedRowsTest {
    private static final String PER_EFFORT = "age,cpue~1,8.8~2,4.4~3,2.2~4,1.1";

    private static SourceFile table(String rows) {
        return SourceFile.of("fish.csv", rows.replace('~', '\n'));
    }

    private static Findings run(String analysis, String rows, String... options) {
        return Bench.run(analysis, Map.of("file", table(rows)), options);
    }

    private static String text(Findings findings) {
        return Exhibits.text(findings.exhibits()).replaceAll("\\s+", " ");
    }

    @Test
    void catchPerEffortIsTheCountInACheckAndInAStudy() {
        assertThat(((SurveyCheck) run("inspect", PER_EFFORT).result()).columns())
                .containsEntry("count", "cpue");
        assertThat(SurveyReader.read(table(PER_EFFORT), Map.of(), SurveyColumns.GUESSED, false, note -> {})
                        .countsByAge())
                .isEqualTo(Map.of(1, 8.8, 2, 4.4, 3, 2.2, 4, 1.1));
    }

    @Test
    void aCatchCurveOfOneRowAnAgeIsNotMadeFlatByRulingOutItsCounts() {
        assertThatThrownBy(() -> run("fit-catch-curve", PER_EFFORT, "count=none"))
                .hasMessageContaining("each age has just one row");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inspect         | age,netted~1,80~2,40~3,20                                       | netted
            life-table      | age,netted~1,80~2,40~3,20                                       | netted
            fit-catch-curve | gear,age,netted~a,1,80~a,2,40~a,3,20~b,1,60~b,2,30~b,3,15       | netted
            inspect         | length,total~200,7~225,30~250,12~300,2                          | total
            inspect         | age,net_qty~1,2~1,2~1,3~2,1~2,1~3,1                             | net_qty
            """)
    void aColumnThatMayCountFishIsNotPassedOverInSilence(String analysis, String rows, String column) {
        assertThat(run(analysis, rows).warnings())
                .anyMatch(warning -> warning.contains("taken as one fish. If column \"" + column + "\""));
    }

    @Test
    void aStudyIsToldOfSuchAColumnToo() {
        List<String> notes = new ArrayList<>();
        SurveyReader.read(table("age,netted~1,80~2,40~3,20"), Map.of(), SurveyColumns.GUESSED, false, notes::add);
        assertThat(notes).singleElement().asString().contains("\"netted\" counts fish, name it as fish.columns.count");
    }

    @Test
    void aUsualColumnOfCountsThatIsRuledOutIsNamed() {
        String rows = "gear,age,cpue,netted~a,1,8,1~a,2,4,1~a,3,2,1~b,1,6,1~b,2,3,1~b,3,1,1";
        List<String> notes =
                new ArrayList<>(run("fit-catch-curve", rows, "count=none").warnings());
        SurveyReader.read(table(rows), Map.of(), new SurveyColumns("age", "none", "none", "none"), false, notes::add);
        assertThat(notes)
                .filteredOn(note -> note.contains("taken as one fish"))
                .hasSize(2)
                .allMatch(note -> note.contains("\"cpue\""));
    }

    @Test
    void aListOfFishWithOtherMeasurementsRaisesNoDoubt() {
        assertThat(run("inspect", "age,radius~1,2.1~1,2.3~1,1.9~2,3.5~2,3.6~3,4.4")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aStudyTakesNoneForAnyColumn() {
        SourceFile fish = table("age,length,weight~1,x,x~1,x,x~2,x,x");
        SurveyColumns none = new SurveyColumns("age", "none", "none", "none");
        assertThat(SurveyReader.read(fish, Map.of(), none, false, note -> {}).countsByAge())
                .isEqualTo(Map.of(1, 2.0, 2, 1.0));
        assertThatThrownBy(() -> SurveyReader.read(fish, Map.of(), none, true, note -> {}))
                .hasMessageContaining("no column for the length");
    }

    @Test
    void theCatchCurveSaysWhichAgesItWouldUseAndWhy() {
        assertThat(text(run("fit-catch-curve", "age,n~1,5~2,80~3,40~4,20~5,10", "ages=3-5")))
                .contains(
                        "suggests ages 2-5: it is largest at age 2, so the gear seems to miss younger fish",
                        "This fit uses ages 3-5");
    }

    /** Of the 60 unaged fish of 20 cm, half are age 1 and half age 2. So the catch is 80, 40 and 20, where the aged are 10 of each. */
    @Test
    void theAgeLengthKeyCountsUnagedFishByTheirLengths() {
        String rows = "age,length~" + "1,10~".repeat(5) + ",10~".repeat(40) + "1,20~2,20~".repeat(5) + ",20~".repeat(60)
                + "2,30~".repeat(5) + "3,40~".repeat(10) + ",40~".repeat(10);
        assertThat(Bench.json("fit-catch-curve", table(rows), "age-length-key", "length-unit=cm")
                        .at("/parameters/Z/estimate")
                        .asDouble())
                .isCloseTo(Math.log(2), within(1e-12));
        assertThat(text(run("fit-catch-curve", rows))).contains("use --age-length-key");
    }
}

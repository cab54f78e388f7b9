package io.tailwater.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Monitoring tables as people save them. The counts are made up: 10 in 2000, and one more each year to 2011. */
class MonitoringTablesTest {
    private static final String EFFORT = "columns: {effort: tows}";
    private static final List<Calibration.Survey> INDEX = IntStream.range(2000, 2012)
            .mapToObj(year -> new Calibration.Survey(year, null, year - 1990.0, null))
            .toList();

    private final List<String> warnings = new ArrayList<>();

    private static String table(String header, IntFunction<String> row) {
        return IntStream.range(2000, 2012).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static String index(String lastRow) {
        return table("year,index", year -> year + "," + (year - 1990)) + lastRow + "\n";
    }

    private List<Calibration.Survey> read(String counts, String keys) {
        Study study = Study.read(SourceFile.of("study.yaml", """
                name: Made up
                monitoring:
                  survey:
                    file: counts.csv
                """ + "    " + keys + "\n"));
        StudyFiles files = new StudyFiles(null, null, Map.of("counts.csv", SourceFile.of("counts.csv", counts)));
        StudyResult result = study.fit(files.data(study), RunOptions.NONE).result();
        warnings.addAll(result.warnings());
        return result.calibration().series().get("survey").surveys();
    }

    private void assertWarns(String text) {
        assertThat(warnings).anyMatch(warning -> warning.contains(text));
    }

    private void assertRefused(String counts, String keys, String cause) {
        assertThatThrownBy(() -> read(counts, keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year        | %d.0
            Water year  | WY%d
            year        | %d-10-15
            Survey date | 10/15/%d
            Season      | %d/%3$02d
            year        | %d-%3$02d
            Winter      | %d-%d
            Year class  | %d
            """)
    void aYearMayBeADateOrASeason(String heading, String form) {
        String counts =
                table(heading + ",index", year -> form.formatted(year, year + 1, year - 1999) + "," + (year - 1990));

        assertThat(read(counts, "")).isEqualTo(INDEX);
        assertThat(warnings.stream().anyMatch(each -> each.contains("its first year, 2000")))
                .isEqualTo(form.indexOf('%') < form.lastIndexOf('%'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mean,15.5",
                "12-year average,15.5",
                "Mean 2000-2011,15.5",
                ",186",
                "2012,9999",
                "2012,999.0",
                "2012,-999",
                "2012,COVID-19",
                "2012,2 tows so no index",
                "2012,0 (not sampled)"
            })
    void sumsCodesAndRemarksAreNoSurveys(String lastRow) {
        assertThat(read(index(lastRow), "")).isEqualTo(INDEX);
    }

    @Test
    void ninesThatCouldBeACountAreKeptWithAWarning() {
        assertThat(read(index("2012,2000\n2013,9999"), "")).endsWith(new Calibration.Survey(2013, null, 9999.0, null));
        assertWarns("read as counts: \"9999\" (row 15)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2012,ca. 120      | "ca. 120" is not a number
            2012,120 fish     | "120 fish" is not a number
            2012,<1           | "<1" is not a number
            1990-99,14        | "1990-99" is not a whole year
            2012.5,14         | "2012.5" is not a whole year
            """)
    void aCellInDoubtIsRefused(String lastRow, String cause) {
        assertRefused(index(lastRow), "", cause);
    }

    @Test
    void aYearThatIsWrittenOnceForItsAgesIsRefused() {
        assertRefused(table("year,age,count", year -> year + ",0,20\n,1,10"), "", "Write the year in every row");
    }

    @Test
    void noEffortAndNoFishIsNoSurvey() {
        String counts = table("year,count,tows", year -> year + "," + (year - 1990) + ",4");

        assertThat(read(counts + "2012,0,0\n2013,,0\n", EFFORT)).hasSize(12);
        assertWarns("no survey: \"0\" (row 14)");
        assertRefused(counts + "2012,3,0\n", EFFORT, "is no effort, and the row has a count");
    }

    @Test
    void samplesAreAddedUnlessOneLacksAnAge() {
        String counts =
                table("year,age,count,tows", year -> "Y,0,20,1\nY,1,9,1\nY,0,5,2\nY,1,0,2".replace("Y", "" + year));

        assertThat(read(counts, EFFORT))
                .startsWith(new Calibration.Survey(2000, 0, 25.0, 3.0), new Calibration.Survey(2000, 1, 9.0, 3.0));
        assertRefused(
                counts.replace("2003,1,0,2\n", ""), EFFORT, "2003 add up to an effort of 3 for age 0 and 1 for age 1");
    }

    @Test
    void aWideTableIsReadByItsAgesAndNotItsTotal() {
        assertThat(read(table("Year,Age 0,Age 1,Total", year -> year + ",5,30,35"), ""))
                .hasSize(24)
                .startsWith(new Calibration.Survey(2000, 0, 5.0, null), new Calibration.Survey(2000, 1, 30.0, null));
    }

    @Test
    void yearsMayRunAcrossTheTable() {
        String counts = table("species", year -> "" + year).strip().replace('\n', ',') + "\n"
                + table("smelt", year -> "" + (year - 1990)).strip().replace('\n', ',') + "\nshad" + ",7".repeat(12);

        assertThat(read(counts, "where: {species: smelt}")).isEqualTo(INDEX);
    }

    @Test
    void aBroodYearIsNotTheYearOfItsSurvey() {
        assertThat(read(table("brood year,age,count", year -> year + ",1,20\n" + year + ",2,10"), ""))
                .startsWith(
                        new Calibration.Survey(2001, 1, 20.0, null),
                        new Calibration.Survey(2002, 1, 20.0, null),
                        new Calibration.Survey(2002, 2, 10.0, null));
    }

    @Test
    void agesAreNotTakenForCountsNorRemarksForGears() {
        assertRefused(table("year,age", year -> year + ",2"), "", "no column for the value");
        assertRefused(table("year,index,method", year -> year + ",20,crew " + year), "", "may have 10 gears");
    }

    @Test
    void aTableOfAnyLayoutAndOrderGivesItsCounts() {
        Random random = new Random(1);
        List<String> forms = List.of("%d", "WY %d", "%d/%d", "%d-09-30");
        List<String> gaps = List.of("", "NA", "no boat", "-999", "9999", "1 tow so no index");
        for (int trial = 0; trial < 25; trial++) {
            String form = forms.get(random.nextInt(forms.size()));
            String separator = List.of(",", ";", "\t").get(random.nextInt(3));
            List<String> rows = new ArrayList<>();
            for (int year = 1997; year < 2014; year++) {
                rows.add(form.formatted(year, year + 1)
                        + separator
                        + (year < 2000 || year > 2011 ? gaps.get(random.nextInt(gaps.size())) : "" + (year - 1990)));
            }
            Collections.shuffle(rows, random);
            rows.add(0, "Year" + separator + "Index");
            String counts = String.join(random.nextBoolean() ? "\n" : "\r\n", rows);

            assertThat(read(counts, "")).as(counts).isEqualTo(INDEX);
        }
    }

    @Test
    void aDamagedTableIsReadOrRefusedAndNeverCrashes() {
        Random random = new Random(2);
        List<String> pieces = List.of(",", "\n", "/", "-", "0", "9999", "e99", "+", "\"", " ", "NA", ".", "age1", "WY");
        String whole = table("year,age,count,tows", year -> year + ",0,20,2\n" + year + ",1,9,2");
        int refused = 0;
        for (int trial = 0; trial < 80; trial++) {
            StringBuilder counts = new StringBuilder(whole);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(counts.length());
                counts.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(read(counts.toString(), EFFORT))
                        .as(counts.toString())
                        .allSatisfy(survey -> {
                            assertThat(survey.year()).isBetween(1800, 2200);
                            assertThat(survey.observed()).isBetween(0.0, 1e15);
                            assertThat(survey.effort()).isPositive();
                        });
            } catch (InputException e) {
                assertThat(e).hasMessageMatching("(?s).*(counts.csv|monitoring).*");
                refused++;
            }
        }
        assertThat(refused).isBetween(10, 75);
    }
}

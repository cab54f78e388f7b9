package io.tailwater.service.demography.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.contracts.StudySubmission;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which survey each file of a study's series goes to. */
class SeriesTablesTest {
    private static final SourceFile A = SourceFile.of("a.csv", "year,index\n2001,1\n");
    private static final SourceFile B = SourceFile.of("b.csv", "year,index\n2001,2\n");

    private static Map<String, SourceFile> surveysOf(String monitoring) {
        SourceFile file = SourceFile.of("study.yaml", "name: counts\nmonitoring: " + monitoring);
        Study study = Study.read(file);
        return SeriesTables.filesBySurvey(
                study,
                new StudySubmission(file, null, null, List.of(), RunOptions.NONE, Map.of("a.csv", A, "b.csv", B)),
                SeriesTables.surveyNames(study, (series, taken) -> "own " + series.name()));
    }

    @Test
    void aFileGoesToTheSurveyThatIsNamedOrElseToTheStudysOwn() {
        assertThat(surveysOf("{x: {file: a.csv, survey: Trawl}, y: {file: b.csv}, z: {survey: Weir}}"))
                .isEqualTo(Map.of("Trawl", A, "own y", B));
    }

    @Test
    void seriesOfOneFileShareASurvey() {
        assertThat(surveysOf("{x: {file: a.csv}, y: {file: a.csv}}")).isEqualTo(Map.of("own x", A));
        assertThat(surveysOf("{x: {file: a.csv}, y: {file: a.csv, survey: Trawl}}"))
                .isEqualTo(Map.of("Trawl", A));
    }

    @Test
    void aSurveyTakesOneFileAndAFileOneSurvey() {
        assertThatThrownBy(() -> surveysOf("{x: {file: a.csv, survey: Trawl}, y: {file: b.csv, survey: Trawl}}"))
                .hasMessageStartingWith("monitoring.y.survey: another of the study's files");
        assertThatThrownBy(() -> surveysOf("{x: {file: a.csv, survey: Trawl}, y: {file: a.csv, survey: Weir}}"))
                .hasMessageStartingWith("monitoring.y.survey: another series keeps the same file");
    }

    @Test
    void aFileThatWasNotSentIsAskedFor() {
        assertThatThrownBy(() -> surveysOf("{x: {file: c.csv}}"))
                .hasMessageStartingWith("monitoring.x.file: \"c.csv\" was not sent.");
    }
}

package io.tailwater.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyReaderTest {
    private final List<String> notes = new ArrayList<>();

    private FishSurvey read(String text, Map<String, List<String>> where, boolean lengths) {
        return SurveyReader.read(
                SourceFile.of("fish.csv", text.replace('~', '\n')), where, SurveyColumns.GUESSED, lengths, notes::add);
    }

    @Test
    void guessedColumnsAndUnagedFishAreReported() {
        FishSurvey survey = read("Age (yr),TL~2,300~,310~2,320~3,400", Map.of(), true);
        assertThat(survey.countsByAge()).isEqualTo(Map.of(2, 2.0, 3, 1.0));
        assertThat(notes)
                .containsExactly(
                        "fish.csv: column \"TL\" was taken as the length.",
                        "fish.csv: rows with no value in column \"Age (yr)\" were left out (1 of 4): 3.");
    }

    @ParameterizedTest
    @CsvSource({"Length (mm),20", "length,20", "TL_cm,200", "Total length (in),508", "length in mm,20"})
    void lengthsAreConvertedByTheirHeading(String heading, double mm) {
        assertThat(read("age," + heading + "~2,20", Map.of(), true).largestMm()).isEqualTo(mm);
    }

    @Test
    void aFilterIgnoresCaseAndNumberFormatAndReportsNearMisses() {
        FishSurvey survey = read(
                "river,year,age,count~COOSA,2001.0,2,5~coosa,2001,3,4~Coosa.,2001,4,3~Coosa,2002,2,9~Satilla,2001,x,1",
                Map.of("river", List.of("Coosa"), "year", List.of("2001")),
                false);
        assertThat(survey.countsByAge()).isEqualTo(Map.of(2, 5.0, 3, 4.0));
        assertThat(notes).singleElement().asString().contains("only in punctuation, in 1 row left out: 4");
    }

    @Test
    void aColumnThatNumbersTheFishIsNotTakenForACount() {
        String text = IntStream.range(0, 30)
                .mapToObj(i -> (100 + i) + "," + (1 + i % 2) + ",N,N\n")
                .collect(Collectors.joining("", "Number,age,mature,tagged\n", ""));
        assertThatThrownBy(() -> read(text, Map.of(), false))
                .hasMessageContaining("may number the fish and not count them");
        SurveyColumns uncounted = new SurveyColumns(null, SurveyColumns.NONE, null, null);
        assertThat(SurveyReader.read(SourceFile.of("fish.csv", text), Map.of(), uncounted, false, notes::add)
                        .countsByAge())
                .isEqualTo(Map.of(1, 15.0, 2, 15.0));
    }

    @Test
    void poolingIsNeverSilent() {
        assertThat(read("year,age,count~2001,2,5~2002,2,9", Map.of(), false).countsByAge())
                .containsEntry(2, 14.0);
        assertThat(String.join(" ", notes))
                .contains("their counts were added", "several years (2001, 2002) were pooled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,tl~7?,300              | row 2, column "Age": "7?" is not a number. Use a whole age
            age,tl~-2,300              | "-2" is outside 0 to 500
            age,tl~1,0                 | column "tl" holds only zeros
            age,tl,fl~1,3,3            | more than one column could be the length: tl, fl
            rings,tl~1,3               | no column for the age. The columns are rings, tl
            age,tl~NA,3                | column "age" has no values
            age,tl~1,100~2,200~3,300   | at least 4 fish
            age,tl~1,9~2,19~3,30~4,42  | cannot fix the asymptote
            age,tl~1,90~2,70~3,60~4,55 | does not rise with age
            """)
    void aSurveyThatCannotGiveGrowthSaysWhy(String text, String message) {
        assertThatThrownBy(() -> read(text, Map.of(), true).fitGrowth())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

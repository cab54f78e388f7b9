package io.tailwater.service.demography.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.table.SourceFile;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyCheckTest {
    private static final String FISH = "Rings,TL\n1,8.5\n2,12.25\n";

    private static Map<String, String> defaultsOf(String table, Map<String, String> given) {
        return SurveyCheck.defaultsOf(new SurveyUpload("spring", SourceFile.of("fish.csv", table), given));
    }

    @Test
    void theColumnsAndUnitsThatAreGivenAreKeptAndBlankOnesAreNot() {
        assertThat(defaultsOf(FISH, Map.of("age", "Rings", "length-unit", "in", "weight", " ")))
                .isEqualTo(Map.of("age", "Rings", "length-unit", "in"));
    }

    @Test
    void aColumnThatWouldBeGuessedIsNoDefault() {
        assertThat(defaultsOf("age,length_mm\n1,218\n", Map.of())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"age, Annuli", "count, Fish", "length, Fork", "weight, Mass", "length-unit, cubits"})
    void aColumnOrUnitThatDoesNotExistIsNamed(String option, String text) {
        assertThatThrownBy(() -> defaultsOf(FISH, Map.of(option, text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(text);
    }

    @Test
    void anEmptyFileIsNoSurvey() {
        assertThatThrownBy(() -> defaultsOf("", Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fish.csv");
    }
}

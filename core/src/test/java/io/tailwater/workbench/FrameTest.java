package io.tailwater.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.demography.SurveyCheck;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final Setting<List<Double>> GRID =
            Setting.numbers("grid", "A grid.", 0, 1).required();
    private static final Analysis ECHO = new Analysis(
            "echo", Topic.TABLES, "", "", List.of(GRID), inputs -> new Outcome(inputs.get(GRID), List::of));

    private static Object echo(String name, String text) {
        return ECHO.run(new AnalysisRequest(Map.of(name, List.of(text)), Map.of()), AnalysisRequest.Gauges.NONE)
                .result();
    }

    @Test
    void stepsLandOnTheirDecimals() {
        assertThat(echo("grid", "0.1:0.3:0.1, 1")).isEqualTo(List.of(0.1, 0.2, 0.3, 1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "grid, 0:1:1e-300, '--grid: that is more than 1,000 numbers'",
        "grid, 1:0:0.1, is not FROM:TO:STEP",
        "grid, NaN, is not a number",
        "grid, 1.5, is outside 0 to 1",
        "grid, ' ', --grid is needed",
        "gird, 1, Did you mean \"grid\"?"
    })
    void aBadOptionIsNamedWithItsCause(String name, String text, String message) {
        assertThatThrownBy(() -> echo(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyAnalysisHasItsOwnNameAndSettings() {
        assertThat(Workbench.analyses().stream().map(Analysis::name)).doesNotHaveDuplicates();
        Workbench.analyses()
                .forEach(each ->
                        assertThat(each.settings().stream().map(Setting::name)).doesNotHaveDuplicates());
    }

    @Test
    void inspectingListsEveryBadRowAndAnImplausibleFish() {
        StringBuilder table = new StringBuilder("Sex,TL (cm),Weight,Age\nF,40,640,7?\nM,-3,,2\nF,50,12500,3\n");
        IntStream.range(20, 60).forEach(cm -> table.append("m,%d,%d,\n".formatted(cm, cm * cm * cm / 100 + cm % 3)));
        SurveyCheck check = (SurveyCheck) Bench.run("inspect", Map.of("file", SourceFile.of("f.csv", table.toString())))
                .result();
        assertThat(check.columns()).isEqualTo(Map.of("age", "Age", "length", "TL (cm)", "weight", "Weight"));
        assertThat(check.groups()).isEqualTo(Map.of("Sex", List.of("F", "M")));
        assertThat(check.problems().stream().map(each -> each.row() + " " + each.column()))
                .containsExactly("2 Age", "3 TL (cm)", "4 Weight");
        assertThat(check.problems().get(0).problem()).startsWith("\"7?\" is not a number.");
    }
}

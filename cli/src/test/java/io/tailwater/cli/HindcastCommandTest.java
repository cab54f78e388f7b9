package io.tailwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HindcastCommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tailwater.home"), "examples");
    private static final Path TRAWL = EXAMPLES.resolve("monitoring/study.yaml");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int hindcast(Path study, String... options) {
        String[] arguments = Stream.concat(Stream.of("hindcast", study.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Tailwater.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    /** The example has 29 surveys from 1991, and none in 2008. */
    @Test
    void theJsonHasAForecastOfEachSurveyFromTheEleventh() throws IOException {
        assertThat(hindcast(TRAWL, "--json", "--offline")).isZero();
        JsonNode document = new ObjectMapper().readTree(out.toString());
        assertThat(document.fieldNames())
                .toIterable()
                .containsExactly("name", "series", "warnings", "reading", "provenance");
        assertThat(document.at("/series/trawl/forecasts").findValuesAsText("year"))
                .hasSize(19)
                .startsWith("2001")
                .doesNotContain("2008");
        assertThat(document.at("/series/trawl/skill/forecasts").asInt()).isEqualTo(19);
    }

    @Test
    void theTextHasTheSkillAndTheForecasts() {
        assertThat(hindcast(TRAWL)).isZero();
        assertThat(out.toString()).containsSubsequence("the model without flow", "2021", "2001", "2020");
    }

    @Test
    void aStudyWithoutSeriesIsRefused() {
        assertThat(hindcast(EXAMPLES.resolve("coosa.yaml"))).isEqualTo(2);
        assertThat(err.toString()).contains("has no monitoring series", "monitoring: {");
    }

    @Test
    void tenSurveysAreRefusedWithTheNumberNeeded(@TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("trawl.csv"),
                Files.readAllLines(TRAWL.resolveSibling("trawl.csv")).subList(0, 2 + 10));
        Path study =
                Files.writeString(folder.resolve("study.yaml"), "{name: x, monitoring: {trawl: {file: trawl.csv}}}");
        assertThat(hindcast(study)).isEqualTo(2);
        assertThat(err.toString()).contains("\"trawl\" has 10 surveys", "needs 11");
        assertThat(out.toString()).isEmpty();
    }
}

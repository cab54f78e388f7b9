package io.tailwater.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.tailwater.InputException;
import io.tailwater.TestFiles;
import io.tailwater.hydrology.IndicatorSettings;
import io.tailwater.report.Json;
import io.tailwater.table.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** An independent validator holds the schema to the studies that the reader takes and refuses. */
class StudySchemaTest {
    /** It has the schema of draft 7 built in, and fetches nothing. */
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    private static final Schema SCHEMA = VALIDATOR.getSchema(Study.schema());
    private static final String MATRIX = "{name: s, population: {matrix: [[0, 2], [0.3, 0.5]]}, ";

    static List<Path> studies() throws IOException {
        try (Stream<Path> examples = Files.walk(TestFiles.example(""));
                Stream<Path> pinned = Files.list(TestFiles.example("../core/src/test/released"))) {
            return Stream.concat(examples, pinned)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theSchemaIsOneOfDraft7() {
        Schema draft = VALIDATOR.getSchema(
                SchemaLocation.of(Study.schema().get("$schema").asText()));
        assertThat(draft.validate(Study.schema())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void anExampleIsValid(Path study) throws IOException {
        assertThat(SCHEMA.validate(parsed(Files.readString(study)))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void noKeyOfAnExampleCanBeMisspelt(Path file) throws IOException {
        JsonNode study = parsed(Files.readString(file));
        assertThat(misspell(study, study, List.of(Study.schema()))).isGreaterThan(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | projection: {years: 1000, replicates: 10_000, initial: 1e5}
            false | projection: {years: 1001}
            false | projection: {years: 2.5}
            false | projection: {years: many}
            false | projection: {goal: most}
            true  | dynamics: {demographic_chance: yes, recruitment_noise: {sd: 0, autocorrelation: -0.99}}
            false | dynamics: {recruitment_noise: {sd: 0.5, autocorrelation: -1}}
            false | dynamics: {recruitment_noise: {autocorrelation: 0.5}}
            false | dynamics: {demographic_chance: maybe}
            true  | scenarios: {a: , b: {stocking: {number: 5}, harvest: [{exploitation: 0, min_length: none}]}}
            false | scenarios: {a: {harvest: {exploitation: 1}}}
            false | scenarios: {a: {stocking: [{number: 5, years: [3]}]}}
            true  | scenarios: {a: {survival: {stages: [1], change: [-1, -1]}}}
            false | scenarios: {a: {survival: {stages: [1], change: [-0.1, -2]}}}
            false | scenarios: {a: {episodes: {years: [1, 2]}}}
            false | sweeps: {a: {over: {exploitation: [0], min_length: [1], max_length: [2]}}}
            """)
    void theSchemaAndTheReaderAgreeAtTheEdges(boolean valid, String part) {
        String study = MATRIX + part + "}";
        assertThat(SCHEMA.validate(parsed(study)).isEmpty()).isEqualTo(valid);
        assertThat(catchThrowable(() -> Study.read(SourceFile.of("study.yaml", study))) == null)
                .isEqualTo(valid);
    }

    @Test
    void anEditorIsOfferedNoDefaultForWhatAScenarioInheritsFromTodaysFishing() {
        JsonNode rule = Study.schema().at("/properties/scenarios/additionalProperties/properties/harvest");
        assertThat(rule.findValues("release_mortality")).isNotEmpty().noneMatch(key -> key.has("default"));
    }

    /** The messages are those of commit 6b658ba, which say more than the key's type could. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population: {matrix: [[1]], weight: {grams: 5}}                                     | a list of the grams that a fish of each stage weighs
            population: {matrix: [[1]]}, scenarios: {a: {survival: {stages: 1, change: [0, -2]}}} | It must be at least the first change.
            population: {matrix: [[1]]}, prescription: {levers: {exploitation: [0, 0.1]}}        | Give the fish wanted
            """)
    void aKeyIsRefusedInTheTermsOfThoseAroundIt(String keys, String advice) {
        assertThatThrownBy(() -> TestFiles.fit("{name: s, " + keys + "}")).hasMessageContaining(advice);
    }

    @Test
    void everyKeyHasOneSentence() {
        assertThat(Study.schema().findValues("description"))
                .hasSizeGreaterThan(150)
                .allSatisfy(words -> assertThat(words.asText()).matches("[A-Z]((?!\\. [A-Z]).)+\\.( Default: .+\\.)?"));
    }

    @Test
    void theStatedDefaultsOfIndicatorsAreThoseThatApply() {
        JsonNode keys = Study.schema().at("/properties/flow/properties/metrics/additionalProperties/properties");
        String stated = IndicatorSettings.OPTIONS.stream()
                .map(option ->
                        ", " + option + ": " + keys.get(option).get("default").asText())
                .reduce("", String::concat);
        assertThat(thresholds(stated))
                .contains("low_pulse", "high_flow_floor", "large_flood")
                .isEqualTo(thresholds(""));
        assertThat(IndicatorSettings.parse(Stream.of("high_flows", "pulses", "rise_percent", "fall_percent")
                        .collect(Collectors.toMap(
                                option -> option,
                                option -> keys.get(option).get("default").asText()))))
                .isEqualTo(IndicatorSettings.DEFAULT);
    }

    private static String thresholds(String options) {
        Study study = Study.read(SourceFile.of(
                "study.yaml",
                "{name: s, flow: {file: flow.csv, metrics: {m: {statistic: efc_small_flood_frequency" + options
                        + "}}}}"));
        StudyFiles files = new StudyFiles(SourceFile.read(TestFiles.example("simulated/flow.csv")), null);
        return Json.write(files.data(study).flows());
    }

    /** Misspells each key under a value in turn, unless it is a name of the user's. Returns how many there were. */
    private static int misspell(JsonNode study, JsonNode value, List<JsonNode> schemas) {
        List<JsonNode> forms = schemas.stream()
                .flatMap(schema -> schema.has("anyOf") ? schema.get("anyOf").valueStream() : Stream.of(schema))
                .toList();
        if (!(value instanceof ObjectNode map)) {
            return value.valueStream()
                    .mapToInt(item -> misspell(study, item, under(forms, "/items")))
                    .sum();
        }
        int count = 0;
        for (String key : map.propertyStream().map(entry -> entry.getKey()).toList()) {
            List<JsonNode> declared = under(forms, "/properties/" + key);
            if (!declared.isEmpty()) {
                map.set(key + "x", map.remove(key));
                assertThat(SCHEMA.validate(study)).as(key).isNotEmpty();
                map.set(key, map.remove(key + "x"));
                count++;
            }
            count += misspell(
                    study, map.get(key), declared.isEmpty() ? under(forms, "/additionalProperties") : declared);
        }
        return count;
    }

    @Test
    void theHintForAMisspeltKeyComesFromTheSameTable() {
        List<String> keys = Study.schema()
                .at("/properties/projection/properties")
                .propertyStream()
                .map(entry -> entry.getKey())
                .toList();
        assertThatThrownBy(() -> Study.read(SourceFile.of("study.yaml", MATRIX + "projection: {replicats: 5}}")))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "study.yaml, line 1, projection.replicats: \"replicats\" is not a known key. Did you mean \"replicates\"? Known here: %s.",
                        String.join(", ", keys));
    }

    private static List<JsonNode> under(List<JsonNode> forms, String pointer) {
        return forms.stream()
                .map(form -> form.at(pointer))
                .filter(JsonNode::isObject)
                .toList();
    }

    private static JsonNode parsed(String yaml) {
        return new ObjectMapper().valueToTree(new Yaml().load(yaml));
    }
}

package io.tailwater.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Questions;
import io.tailwater.report.Json;
import io.tailwater.stats.Span;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionJobTest {
    private static final Path STUDIES = Path.of(System.getProperty("tailwater.home", ".."), "core/src/test/released");
    private static final ChunkId ID = new ChunkId(new UUID(0, 1), 0, 0);
    private static final String MESSAGE = messageOf(planOf(STUDIES.resolve("linear.yaml")));

    private final ObjectNode message = Json.read(MESSAGE, ObjectNode.class);

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(STUDIES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static ProjectionPlan planOf(Path study) {
        return Study.fit(study, RunOptions.NONE).plan();
    }

    private static String messageOf(ProjectionPlan plan) {
        return Envelope.of(
                        "agency",
                        "trace",
                        new ProjectionJob(ID, plan.only(plan.scenarios().size() - 1), new Span(0, 0)))
                .toJson();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aJobOfAnyModelIsWrittenWithItsVersionAndReadWhole(Path study) {
        String written = messageOf(planOf(study));

        assertThat(written).contains("\"payload\":{\"version\":" + ProjectionJob.VERSION + ",");
        assertThat(ProjectionJob.read(written).payload().plan().questions()).isEqualTo(Questions.NONE);
        assertThat(Json.read(ProjectionJob.read(written).toJson(), JsonNode.class))
                .isEqualTo(Json.read(written, JsonNode.class));
    }

    @Test
    void aJobWithoutAVersionIsOfTheFirst() {
        message.withObject("/payload").remove("version");

        assertThat(ProjectionJob.versionOf(message.toString())).isEqualTo(1);
        assertThat(ProjectionJob.read(message.toString()).payload().version()).isEqualTo(1);
    }

    @Test
    void onlyAWorkerThatGivesNoVersionMayMisreadAndOnlyALaterJob() {
        ChunkResult released = Json.read("{\"id\":" + Json.write(ID) + ",\"failure\":\"why\"}", ChunkResult.class);
        ChunkResult todays = Json.read(Json.write(new ChunkResult(ID, null, "why")), ChunkResult.class);

        assertThat(released.mayMisread(1)).isFalse();
        assertThat(released.mayMisread(2)).isTrue();
        assertThat(todays.mayMisread(ProjectionJob.VERSION + 1)).isFalse();
    }

    @Test
    void aNewerJobTellsItsVersionWhateverItHoldsAndIsNotRead() {
        message.withObject("/payload").put("version", 999);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProjectionJob.read(message.toString()))
                .withMessageContaining("version 999");
        assertThat(ProjectionJob.versionOf("{\"payload\":{\"version\":999,\"plans\":[]}}"))
                .isEqualTo(999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/payload", "/payload/plan", "/payload/plan/dynamics", "/payload/plan/scenarios/0"})
    void anUnknownFieldIsRefusedAtAnyDepth(String place) {
        ((ObjectNode) message.at(place)).put("no_such_field", 21.5);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProjectionJob.read(message.toString()))
                .withMessageContaining("has no field \"no_such_field\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "\"next\"", "[2]"})
    void aVersionThatIsNoCountIsRefused(String version) {
        message.withObject("/payload").set("version", Json.read(version, JsonNode.class));

        assertThatIllegalArgumentException().isThrownBy(() -> ProjectionJob.read(message.toString()));
    }
}

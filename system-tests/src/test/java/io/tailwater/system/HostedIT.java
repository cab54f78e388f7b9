package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.report.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The services as Compose and the manifests start them. */
@OwnServices
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class HostedIT {
    private static final String WORKER = "projection-service";
    private static ComposeStandIn hosted;
    private static User user;

    @BeforeAll
    static void start() throws Exception {
        hosted = new ComposeStandIn(
                Archive.home(), Files.createTempDirectory(Path.of("target").toAbsolutePath(), "hosted"));
        // Chunks far below the default size let a short run have more of them than the window lets out.
        hosted.compose.withObject("/gateway/environment").put("TAILWATER_RUNS_CHUNK_OPERATIONS", "1000000000");
        hosted.start();
        user = hosted.user("Sample Fisheries Agency");
    }

    @AfterAll
    static void stop() throws Exception {
        if (hosted != null) {
            hosted.close();
        }
    }

    /** All but Java's own warning of the vector API is JSON. */
    private static List<JsonNode> logOf(String service) throws IOException {
        return Files.readAllLines(hosted.log(service)).stream()
                .filter(line -> !line.startsWith("WARNING: "))
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }

    private static List<String> messagesOf(String service) throws IOException {
        return logOf(service).stream()
                .map(line -> line.path("message").asText())
                .toList();
    }

    private static double gatewayMetric(String series) throws Exception {
        String text = user.get("http://127.0.0.1:" + hosted.port("gateway:9000") + "/q/metrics")
                .body();
        return text.lines()
                .filter(line -> line.startsWith(series))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .max()
                .orElseThrow();
    }

    private static JsonNode scenariosOf(JsonNode run) throws Exception {
        return user.get(hosted.api("/runs/" + run.get("id").asText() + "/result"))
                .json()
                .get("scenarios");
    }

    @Test
    @Order(1)
    void everySettingIsUnderstoodAndEveryHealthCheckPasses() throws Exception {
        Program health = Program.at(Launcher.HOME.resolve("compose/health"));
        for (String service : DeploymentFiles.SERVICES) {
            JsonNode check = hosted.compose.get(service).at("/healthcheck/test");
            int port = hosted.port(service + ":" + check.get(3).asText());
            Platform.eventually()
                    .untilAsserted(() -> health.output(port, check.get(4).asText()));
            health.output(port, "/q/health/live");
            assertThat(health.run(port, "/nothing").status()).isEqualTo(1);
            assertThat(messagesOf(service))
                    .noneMatch(message ->
                            message.matches("(?s).*(Unrecognized configuration|is deprecated|owner of its tables).*"));
        }
        assertThat(messagesOf(WORKER)).contains("Projecting with the vector API, on 2 threads");
    }

    @Test
    @Order(2)
    void oneTraceIdRunsThroughEveryLogFromUploadToResult() throws Exception {
        JsonNode first = hosted.awaitEnd(
                user, user.post(hosted.api("/studies"), Forms.simulated()).json());
        assertThat(first.get("status").asText()).isEqualTo("succeeded");

        user.post(
                        hosted.api("/gauges/SIMULATED-1/discharge"),
                        Map.of("file", "date,cms\n" + Forms.days("2020-07-01", "2021-07-01", 150)))
                .json();
        String runs = hosted.api("/studies/" + first.get("study_id").asText() + "/runs");
        JsonNode rerun = hosted.awaitEnd(
                user,
                Platform.eventually()
                        .until(() -> user.get(runs).json().get("items"), all -> all.size() == 2)
                        .get(0));
        assertThat(rerun.get("trace_id")).isNotEqualTo(first.get("trace_id"));
        for (String service : DeploymentFiles.SERVICES) {
            assertThat(logOf(service))
                    .as(service)
                    .anyMatch(line -> line.at("/mdc/trace_id").equals(rerun.get("trace_id")));
        }
        // The wait for a burst to end, 2 s, is part of it.
        assertThat(gatewayMetric("tailwater_update_to_result_seconds_count")).isEqualTo(1);
        assertThat(gatewayMetric("tailwater_update_to_result_seconds_sum")).isGreaterThan(2);
    }

    @Test
    @Order(3)
    void aWorkerThatIsToldToStopFinishesItsChunkAndTheScalingSignalCountsAllThatIsLeft() throws Exception {
        int replicates = 2_000_000;
        JsonNode run =
                user.post(hosted.api("/studies"), Forms.coosa(replicates)).json();
        String id = run.get("id").asText();
        int chunks = run.get("chunks").asInt();
        Platform.eventually().until(() -> Files.readString(hosted.log(WORKER)).contains(id));
        hosted.process(WORKER).destroy();
        assertThat(hosted.process(WORKER).waitFor())
                .as("the status of an end by SIGTERM")
                .isEqualTo(143);

        List<String> before = messagesOf(WORKER);
        int done = (int) before.stream().filter(message -> message.contains(id)).count();
        assertThat(before).contains("Stopping with no chunk unfinished");
        Platform.eventually().untilAsserted(() -> {
            assertThat(gatewayMetric("tailwater_chunks_waiting")).isEqualTo(chunks - done);
            assertThat(gatewayMetric("tailwater_topic_lag{topic=\"projection-jobs\"}"))
                    .isPositive()
                    .isLessThan(chunks - done);
        });

        hosted.start(WORKER);
        assertThat(scenariosOf(hosted.awaitEnd(user, run)))
                .isEqualTo(Launcher.runLocally(Launcher.example("coosa.yaml"), "--replicates", replicates)
                        .get("scenarios"));
        assertThat(messagesOf(WORKER))
                .as("the chunks of the next worker")
                .filteredOn(message -> message.contains(id))
                .hasSize(chunks - done);
        assertThat(gatewayMetric("tailwater_dead_letters")).isZero();
    }
}

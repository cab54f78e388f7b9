package io.tailwater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.projection.Projector;
import io.tailwater.report.Json;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The studies of {@code core/src/test/released} use every yearly process between them, and give what commit 6b658ba
 * gave: each number to the bit and each sentence to the letter. A result may gain fields.
 *
 * <p>Never record a result from the code under test. To pin another study, build the release in a folder of its own
 * ({@code git archive 6b658ba | tar -xC RELEASE}) and run, beside the study:
 *
 * <pre>RELEASE/tailwater run NAME.yaml --json | gzip -9n &gt; NAME.json.gz</pre>
 */
class ReleasedDigitsTest {
    private static final Path FOLDER = Path.of(System.getProperty("tailwater.home", ".."), "core/src/test/released");

    static List<String> studies() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void thePlainKernelGivesTheReleasedResult(String study) throws IOException {
        assertReleasedResult(study, Projector.plain(1));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theVectorKernelGivesTheReleasedResult(String study) throws IOException {
        Projector projector = Projector.fastest(2);
        assumeTrue(projector.usesVectorApi(), "needs a processor with vector instructions");
        assertReleasedResult(study, projector);
    }

    private static void assertReleasedResult(String study, Projector projector) throws IOException {
        StudyResult result =
                Study.fit(FOLDER.resolve(study + ".yaml"), RunOptions.NONE).project(projector, replicates -> {});
        JsonNode released;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(study + ".json.gz")))) {
            released = Json.read(new String(in.readAllBytes(), UTF_8), JsonNode.class);
        }
        ((ObjectNode) released.get("provenance")).remove("product_version");

        List<String> changes = new ArrayList<>();
        compare(study, released, Json.read(Json.write(result), JsonNode.class), changes);
        assertThat(changes.stream().limit(10))
                .as("the first of %d changes", changes.size())
                .isEmpty();
    }

    /** Jackson's nodes of doubles are equal only if their bits are. */
    private static void compare(String path, JsonNode released, JsonNode today, List<String> changes) {
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((key, value) -> compare(path + "." + key, value, today.path(key), changes));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(path + "[" + i + "]", released.get(i), today.get(i), changes);
            }
        } else if (!released.equals(today)) {
            changes.add(path + " was " + released + ", and is " + (today.isMissingNode() ? "gone" : today));
        }
    }
}

package io.tailwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.projection.Projector;
import io.tailwater.report.Json;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.study.StudyResult;
import io.tailwater.table.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Finds the examples, and the reference data that is kept outside the project. */
public final class TestFiles {
    private static final Path HOME = Path.of(System.getProperty("tailwater.home", ".."));

    private TestFiles() {}

    public static Path example(String name) {
        return HOME.resolve("examples").resolve(name);
    }

    /** A file of ../shared. Without it the test is skipped, or in CI fails. */
    public static Path shared(String name) {
        Path file = HOME.toAbsolutePath().resolve("../shared").resolve(name).normalize();
        if (!Files.exists(file) && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(file + " is missing, and CI skips nothing");
        }
        Assumptions.assumeTrue(Files.exists(file), "needs the reference data in ../shared");
        return file;
    }

    public static JsonNode sharedJson(String name) {
        return Json.read(SourceFile.read(shared(name)).text(note -> {}), JsonNode.class);
    }

    /** A test for each reference case. Without the data there is one skipped test, since a skipped factory is not reported. */
    public static <T> Stream<DynamicTest> eachCase(
            Supplier<Stream<T>> source, Function<T, String> name, Consumer<T> check) {
        try {
            List<T> cases = source.get().toList();
            assertThat(cases).isNotEmpty();
            return DynamicTest.stream(cases.stream(), name, check::accept);
        } catch (TestAbortedException skipped) {
            return Stream.of(DynamicTest.dynamicTest("reference cases", () -> Assumptions.abort(skipped.getMessage())));
        }
    }

    /** A test for each case of an analysis that R computed, among those whose inputs are wanted. */
    public static Stream<DynamicTest> casesFromR(
            String analysis, Predicate<JsonNode> inputs, Consumer<JsonNode> check) {
        return eachCase(
                () -> sharedJson("data/fish/expected.json")
                        .valueStream()
                        .filter(each ->
                                each.get("analysis").asText().equals(analysis) && inputs.test(each.get("inputs"))),
                each -> each.get("id").asText(),
                check);
    }

    public static List<Double> numbers(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }

    /** Asserts agreement to a relative tolerance. */
    public static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-12));
    }

    public static void assertClose(List<Double> actual, List<Double> expected, double relative) {
        assertThat(actual).hasSameSizeAs(expected);
        IntStream.range(0, actual.size()).forEach(i -> assertClose(actual.get(i), expected.get(i), relative));
    }

    /** Fits a study that needs no files. */
    public static FittedStudy fit(String yaml) {
        Study study = Study.read(SourceFile.of("study.yaml", yaml));
        return study.fit(new StudyFiles(null, null).data(study), RunOptions.NONE);
    }

    public static StudyResult run(String yaml) {
        return fit(yaml).project(Projector.plain(2), replicates -> {});
    }
}

package io.tailwater;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.report.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The studies of {@code core/src/test/released}, and the results that commit 6b658ba gave for them. */
public final class ReleasedStudies {
    /** For {@code @MethodSource}. */
    public static final String NAMES = "io.tailwater.ReleasedStudies#names";

    private static final Path FOLDER = Path.of(System.getProperty("tailwater.home", ".."), "core/src/test/released");

    private ReleasedStudies() {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    public static Path file(String study) {
        return FOLDER.resolve(study + ".yaml");
    }

    public static <T> T result(String study, Class<T> type) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(study + ".json.gz")))) {
            return Json.read(new String(in.readAllBytes(), UTF_8), type);
        }
    }
}

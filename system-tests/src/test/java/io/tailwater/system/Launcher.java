package io.tailwater.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.report.Json;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the packaged {@code tailwater} command, from a folder that is not the checkout. */
final class Launcher {
    static final Path HOME = Path.of(System.getProperty("tailwater.home"));

    record Outcome(int status, String out, String err) {
        JsonNode json() {
            assertThat(status).as(err).isZero();
            return Json.read(out, JsonNode.class);
        }
    }

    private Launcher() {}

    static Path example(String name) {
        return HOME.resolve("examples").resolve(name);
    }

    static ProcessBuilder command(Map<String, String> environment, Object... arguments) {
        return command(HOME.resolve("tailwater"), environment, arguments);
    }

    static ProcessBuilder command(Path program, Map<String, String> environment, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(new File(System.getProperty("java.io.tmpdir")));
        builder.environment().putAll(Map.of("TAILWATER_SKIP_BUILD", "1", "JAVA_HOME", System.getProperty("java.home")));
        // No test may reach USGS, so a command is offline unless it is given a simulated one.
        builder.environment().put("TAILWATER_OFFLINE", environment.containsKey("TAILWATER_USGS_URL") ? "0" : "1");
        builder.environment().putAll(environment);
        return builder;
    }

    static Outcome run(Map<String, String> environment, Object... arguments) throws Exception {
        Process process = command(environment, arguments).start();
        CompletableFuture<String> out = drain(process.getInputStream());
        CompletableFuture<String> err = drain(process.getErrorStream());
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroy();
            throw new AssertionError("tailwater did not end: " + List.of(arguments));
        }
        return new Outcome(process.exitValue(), out.get(), err.get());
    }

    /** The result of a study in one process, with no services. */
    static JsonNode runLocally(Path study, Object... options) throws Exception {
        return run(
                        Map.of(),
                        Stream.concat(Stream.of("run", study, "--json"), Stream.of(options))
                                .toArray())
                .json();
    }

    private static CompletableFuture<String> drain(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readAllBytes(), UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work).start());
    }
}

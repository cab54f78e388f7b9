package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Another project's program, which a test runs. */
record Program(List<String> command, Path folder, Map<String, String> environment) {
    /** A program on the path, to be run in the checkout. Without it the test is skipped, or in CI fails. */
    static Program named(String name) {
        return Prerequisite.required(find(name), name);
    }

    static Optional<Program> find(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Program::at);
    }

    static Program at(Path file) {
        return new Program(List.of(file.toString()), Launcher.HOME, Map.of());
    }

    Program in(Path other) {
        return new Program(command, other, environment);
    }

    Program with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(more);
        return new Program(command, folder, all);
    }

    /** Starts it, with all that it prints going to a file. */
    Process start(Path log, Object... arguments) throws IOException {
        return builder(arguments)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    Launcher.Outcome run(Object... arguments) throws Exception {
        Path out = Files.createTempFile("program", ".out");
        Path err = Files.createTempFile("program", ".err");
        Process process = builder(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Launcher.Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroy();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** What it prints, once it has succeeded. */
    String output(Object... arguments) throws Exception {
        Launcher.Outcome outcome = run(arguments);
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        return outcome.out();
    }

    private ProcessBuilder builder(Object... arguments) {
        List<String> words = new ArrayList<>(command);
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "TAILWATER_OFFLINE",
                        "1",
                        "no_proxy",
                        "127.0.0.1"));
        builder.environment().putAll(environment);
        return builder;
    }
}

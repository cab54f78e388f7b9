package io.tailwater.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Ends processes, those left by an earlier start included. */
final class Processes {
    private static final Duration AFTER_KILL = Duration.ofSeconds(10);
    private static final long POLL_MILLIS = 50;

    private Processes() {}

    /** A process that has ended but was not yet reaped counts as alive to Java, though it has no command any more. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Waits for processes that were asked to end, and kills those that outlast the grace, with their children. */
    static void awaitEnd(List<ProcessHandle> processes, Duration grace) throws InterruptedException {
        if (!haveEnded(processes, grace)) {
            List<ProcessHandle> families = processes.stream()
                    .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                    .toList();
            families.forEach(ProcessHandle::destroyForcibly);
            haveEnded(families, AFTER_KILL);
        }
    }

    /**
     * The process whose id is the first line of a file, if it still runs and its command has the mark. Ids are reused,
     * so an id alone proves nothing.
     */
    static Optional<ProcessHandle> recorded(Path pidFile, String mark) throws IOException {
        if (!Files.exists(pidFile)) {
            return Optional.empty();
        }
        return new String(Files.readAllBytes(pidFile), UTF_8)
                .lines()
                .findFirst()
                .filter(pid -> pid.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> process.info().commandLine().orElse("").contains(mark));
    }

    private static boolean haveEnded(List<ProcessHandle> processes, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (processes.stream().anyMatch(Processes::isRunning)) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return true;
    }
}

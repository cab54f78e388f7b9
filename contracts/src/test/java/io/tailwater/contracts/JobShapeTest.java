package io.tailwater.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Holds a job's JSON to its version. Each file of {@code contracts/src/test/jobs} lists what its version added, and is
 * never edited. The first is what {@link JobShape} prints with the jars of commit 6b658ba.
 */
class JobShapeTest {
    private static final Path FOLDER = Path.of(System.getProperty("tailwater.home", ".."), "contracts/src/test/jobs");

    /** The version itself, which the workers of commit 6b658ba pass over without harm. */
    private static final String VERSION_FIELD = ".payload.version: int";

    @Test
    void aJobThatGainsAFieldOrAKindGainsAVersion() throws IOException {
        SortedSet<String> added = JobShape.lines();
        added.removeAll(recorded());
        assertThat(added)
                .withFailMessage(
                        "A worker of version %d would not understand this job. Raise ProjectionJob.VERSION to %d,"
                                + " and save these lines as contracts/src/test/jobs/version-%2$d.txt:%n%s",
                        ProjectionJob.VERSION, ProjectionJob.VERSION + 1, String.join("\n", added))
                .isEmpty();
    }

    @Test
    void noFieldOfAnyVersionIsRemovedSinceJobsOutliveAnUpgrade() throws IOException {
        SortedSet<String> removed = recorded();
        removed.removeAll(JobShape.lines());
        assertThat(removed).isEmpty();
    }

    private static SortedSet<String> recorded() throws IOException {
        SortedSet<String> lines = new TreeSet<>();
        lines.add(VERSION_FIELD);
        for (int version = 1; version <= ProjectionJob.VERSION; version++) {
            lines.addAll(Files.readAllLines(FOLDER.resolve("version-" + version + ".txt")));
        }
        return lines;
    }
}

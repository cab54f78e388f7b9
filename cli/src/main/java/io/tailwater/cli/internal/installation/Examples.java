package io.tailwater.cli.internal.installation;

import io.tailwater.cli.internal.client.PlatformClient;
import io.tailwater.contracts.RunStatus;
import io.tailwater.contracts.RunView;
import io.tailwater.contracts.StudyView;
import io.tailwater.report.Json;
import io.tailwater.report.TextReport;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyResult;
import io.tailwater.table.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The example studies on a local platform. Each is submitted once; later starts show its newest run. */
final class Examples {
    /** The agency that owns them. */
    static final String AGENCY = "local";

    private static final List<String> FILES = List.of("coosa.yaml", "ocmulgee.yaml", "simulated/study.yaml");

    private Examples() {}

    /** Runs those that have no result yet, and gives the results as text. */
    static String results(Path folder, PlatformClient platform) throws IOException, InterruptedException {
        List<StudyView> stored = platform.list("/studies", StudyView.class);
        List<RunView> runs = new ArrayList<>();
        for (String name : FILES) {
            Path file = folder.resolve(name);
            Optional<RunView> earlier = earlierRun(Study.read(SourceFile.read(file)), stored, platform);
            runs.add(earlier.isPresent() ? earlier.get() : platform.submit(file, RunOptions.NONE));
        }
        StringBuilder text = new StringBuilder();
        for (RunView run : runs) {
            text.append('\n')
                    .append(TextReport.brief(Json.read(platform.awaitResult(run, chunks -> {}), StudyResult.class)));
        }
        return text.toString();
    }

    private static Optional<RunView> earlierRun(Study example, List<StudyView> stored, PlatformClient platform)
            throws IOException, InterruptedException {
        for (StudyView study : stored) {
            if (study.name().equals(example.name())) {
                return platform.list("/studies/" + study.id() + "/runs", RunView.class).stream()
                        .filter(run -> run.status() == RunStatus.SUCCEEDED)
                        .findFirst();
            }
        }
        return Optional.empty();
    }
}

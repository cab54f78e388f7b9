package io.tailwater.cli;

import io.tailwater.contracts.RunView;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Projector;
import io.tailwater.report.Json;
import io.tailwater.report.TextReport;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a study, in this process or on a platform. */
@Command(name = "run", description = "Fit a study and project its scenarios.")
final class RunCommand implements Callable<Integer> {
    /** Under this much arithmetic, the vector API saves less time than it takes to compile. */
    private static final double VECTOR_WORTHWHILE = 5e10;

    @Parameters(paramLabel = "STUDY", description = "The study file.")
    Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Run only this scenario.")
    @Nullable
    String scenario;

    @Option(names = "--replicates", paramLabel = "N", description = "Replicates, instead of the study's.")
    @Nullable
    String replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The seed, instead of the study's.")
    @Nullable
    String seed;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of a local run. Default: all cores.")
    int threads = Projector.allCores();

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Upload the study and its files, and run it there. The token comes from TAILWATER_TOKEN.")
    @Nullable
    String server;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunOptions options = RunOptions.parse(scenario, replicates, seed);
        if (server == null) {
            StudyResult result = project(Study.fit(file, options));
            output.print(() -> Json.write(result), () -> TextReport.whole(result));
        } else {
            PlatformClient platform = PlatformClient.fromEnvironment(server);
            RunView run = platform.submit(file, options);
            String result;
            try (Progress progress = new Progress(output.err(), run.chunks())) {
                result = platform.awaitResult(run, progress::reach);
            }
            output.print(() -> result, () -> TextReport.whole(Json.read(result, StudyResult.class)));
        }
        return 0;
    }

    private StudyResult project(FittedStudy fitted) {
        Projector projector = Projector.plain(threads);
        ProjectionPlan plan = fitted.plan();
        if (plan == null) {
            return fitted.result();
        }
        long scenarios = plan.scenarios().size();
        if ((double) plan.operationsPerBlock() * plan.blocks() * scenarios > VECTOR_WORTHWHILE && VectorModule.load()) {
            projector = Projector.fastest(threads);
        }
        try (Progress progress = new Progress(output.err(), plan.replicates() * scenarios)) {
            return fitted.project(projector, progress::advance);
        }
    }
}

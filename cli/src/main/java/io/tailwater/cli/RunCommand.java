package io.tailwater.cli;

import io.tailwater.cli.internal.output.Output;
import io.tailwater.report.TextReport;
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
    @Parameters(paramLabel = "STUDY", description = "The study file.")
    Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Run only this scenario.")
    @Nullable
    String scenario;

    @Mixin
    StudyRun study;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        StudyRun.Finished finished = study.run(file, scenario, output.err());
        output.print(finished.json(), () -> TextReport.whole(finished.result()));
        return 0;
    }
}

package io.tailwater.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.cli.internal.output.SheetOutput;
import io.tailwater.report.Exhibits;
import io.tailwater.report.Json;
import io.tailwater.study.Calibration;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyResult;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a study to its monitoring series, and scores the forecasts that it would have made. Nothing is projected. */
@Command(name = "hindcast", description = "Forecast each survey of a study from the earlier ones, and score that.")
final class HindcastCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", description = "A study file with monitoring series.")
    Path file;

    @Option(names = "--offline", description = "Take a gauge from the cache and never contact USGS.")
    boolean offline;

    @Mixin
    SheetOutput output;

    /** What {@code --json} prints. */
    record Document(
            String name,
            Map<String, Calibration.SeriesFit> series,
            List<String> warnings,
            List<ReadingSummary> reading,
            StudyResult.Provenance provenance) {}

    @Override
    public Integer call() throws IOException {
        Study study = Study.read(SourceFile.read(file));
        if (study.monitoring().isEmpty()) {
            throw new InputException(file + " has no monitoring series to forecast. Add a table of yearly surveys,"
                    + " as in monitoring: {trawl: {file: trawl.csv, columns: {year: Year, value: Index}}}");
        }
        StudyResult result = study.fit(GaugeStudies.data(file, study, offline), RunOptions.NONE)
                .result();
        Calibration fit = requireNonNull(result.calibration());
        requireForecasts(fit);
        List<ReadingSummary> reading = requireNonNullElse(result.reading(), List.of());
        output.print(
                () -> Json.write(
                        new Document(result.name(), fit.series(), result.warnings(), reading, result.provenance())),
                () -> Exhibits.withReading(Exhibits.ofHindcast(fit), reading),
                result.warnings());
        return 0;
    }

    private void requireForecasts(Calibration fit) {
        if (fit.series().values().stream().allMatch(series -> series.forecasts().isEmpty())) {
            String lengths = fit.series().entrySet().stream()
                    .map(series -> Wording.quote(series.getKey()) + " has "
                            + Wording.count(surveyYears(series.getValue()), "survey"))
                    .collect(Collectors.joining(", and "));
            throw new InputException(file + " has no survey to forecast yet: " + lengths
                    + ". A hindcast needs 11 years with a survey, or 7 of counts by age."
                    + " tailwater run fits the study without one.");
        }
    }

    private static long surveyYears(Calibration.SeriesFit series) {
        return series.surveys().stream()
                .map(Calibration.Survey::year)
                .distinct()
                .count();
    }
}

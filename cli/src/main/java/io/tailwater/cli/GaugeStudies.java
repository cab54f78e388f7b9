package io.tailwater.cli;

import io.tailwater.InputException;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.FlowSection;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyData;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.SourceFile;
import io.tailwater.usgs.GaugeCache;
import io.tailwater.usgs.UsgsClient;
import io.tailwater.workbench.AnalysisRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Gives a local run or analysis the discharge of a USGS gauge that it names without a file, by way of the cache. */
final class GaugeStudies {
    private GaugeStudies() {}

    /** As {@link Study#fit(Path, RunOptions)}, for any study. */
    static FittedStudy fit(Path studyFile, RunOptions options, boolean offline) throws IOException {
        Study study = Study.read(SourceFile.read(studyFile));
        return study.fit(data(studyFile, study, offline), options);
    }

    /** A study's data, from the files beside it and, if it needs one, its gauge. */
    static StudyData data(Path studyFile, Study study, boolean offline) throws IOException {
        StudyFiles files = StudyFiles.beside(studyFile, study);
        FlowSection flow =
                study.flow().filter(section -> section.file().isEmpty()).orElse(null);
        if (flow == null || !UsgsClient.couldHave(flow.gauge().orElseThrow())) {
            return files.data(study);
        }
        GaugeCache.Entry record;
        try {
            record = GaugeCache.of(System.getenv(), offline)
                    .get(flow.gauge().orElseThrow(), flow.series().orElse(null));
        } catch (InputException e) {
            throw flow.gaugeError(String.valueOf(e.getMessage()));
        }
        StudyData data = files.data(study, record.file());
        List<String> notes =
                Stream.concat(record.warnings().stream(), data.notes().stream()).toList();
        return new StudyData(
                data.flows(),
                data.flowFileSha256(),
                data.fish(),
                notes,
                data.attachments(),
                data.daily(),
                data.reading());
    }

    /** The gauges of analyses. An outage with nothing cached is an {@link UncheckedIOException}. */
    static AnalysisRequest.Gauges gauges(boolean offline) {
        return (gauge, notes) -> {
            try {
                GaugeCache.Entry record =
                        GaugeCache.of(System.getenv(), offline).get(gauge, null);
                record.warnings().forEach(notes);
                return DischargeReader.read(record.file(), gauge, null, notes);
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        };
    }
}

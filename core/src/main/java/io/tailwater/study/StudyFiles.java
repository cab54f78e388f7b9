package io.tailwater.study;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.table.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data files that a study names, each null if it names none. */
public record StudyFiles(
        @Nullable SourceFile flow, @Nullable SourceFile fish) {
    /** Reads them from beside the study file. */
    public static StudyFiles beside(Path studyFile, Study study) {
        return new StudyFiles(
                study.flow()
                        .filter(flow -> flow.file().isPresent())
                        .map(flow -> read(studyFile, flow.node().get("file")))
                        .orElse(null),
                study.fish()
                        .map(fish -> read(studyFile, fish.node().get("file")))
                        .orElse(null));
    }

    /** Fails unless these are just the files that the study names. */
    public void checkAgainst(Study study) {
        check("flow", flow, study.flow().flatMap(FlowSection::file), study);
        check("fish", fish, study.fish().map(FishSection::file), study);
    }

    /** Computes the study's metrics from the flow file, with no stored gauge. */
    public StudyData data(Study study) {
        checkAgainst(study);
        FlowSection section = study.flow().orElse(null);
        if (section == null) {
            return new StudyData(null, null, fish, List.of());
        }
        if (flow == null) {
            throw section.gaugeError("there is no discharge for this gauge here. Add flow.file, or run with --server"
                    + " on a platform that the gauge's data was uploaded to.");
        }
        List<String> notes = new ArrayList<>();
        DailyDischarge record = DischargeReader.read(
                flow, section.gauge().orElse(null), section.unit().orElse(null), notes::add);
        return new StudyData(
                MetricTable.of(record, section.waterYears(), section.metrics()), flow.sha256(), fish, notes);
    }

    private static void check(String part, @Nullable SourceFile sent, Optional<String> named, Study study) {
        YamlNode key = study.root().get(part).get("file");
        if (named.isPresent() && sent == null) {
            throw key.error(Wording.quote(named.get()) + " was not sent. Send it as the part named " + part + ".");
        }
        if (named.isEmpty() && sent != null) {
            throw key.error("a " + part + " file was sent, but the study names none.");
        }
    }

    private static SourceFile read(Path studyFile, YamlNode key) {
        return key.blame(() -> {
            try {
                // A study written on Windows reads anywhere.
                return SourceFile.read(studyFile.resolveSibling(key.text().replace('\\', '/')));
            } catch (InvalidPathException e) {
                throw new InputException(Wording.quote(key.text()) + " is not a path that this system can open.");
            }
        });
    }
}

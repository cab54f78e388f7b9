package io.tailwater.gateway.study;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.StudyTrial;
import io.tailwater.contracts.UploadReceipt;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.HydrologyClient;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.study.FlowSection;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Takes a study with its files to the two data services. */
@ApplicationScoped
class StudyIntake {
    private static final int DIGEST_DIGITS = 24;

    private final HydrologyClient hydrology;
    private final DemographyClient demography;

    StudyIntake(@RestClient HydrologyClient hydrology, @RestClient DemographyClient demography) {
        this.hydrology = hydrology;
        this.demography = demography;
    }

    ModelFitted submit(SourceFile studyFile, StudyFiles files, RunOptions options) {
        Study study = Study.read(studyFile);
        files.checkAgainst(study);
        GaugeId gauge = study.flow().map(flow -> gaugeOf(flow, files)).orElse(null);
        StudySubmission submission = new StudySubmission(studyFile, files.fish(), gauge, List.of(), options);
        if (gauge == null || files.flow() == null) {
            return demography.submit(submission);
        }
        DischargeUpload discharge = new DischargeUpload(
                files.flow(), study.flow().flatMap(FlowSection::unit).orElse(null));
        // Two services will store something, so the whole is tried first: bad input must leave nothing in either.
        demography.check(new StudyTrial(submission, discharge));
        UploadReceipt receipt = hydrology.upload(gauge.value(), discharge);
        return demography.submit(
                new StudySubmission(studyFile, files.fish(), gauge, notes(receipt, discharge), options));
    }

    /** A file given without a gauge gets one named by its content, so that the study's flows are that file's alone. */
    private static GaugeId gaugeOf(FlowSection flow, StudyFiles files) {
        return flow.gauge()
                .orElseGet(() -> new GaugeId(
                        "FILE-" + requireNonNull(files.flow()).sha256().substring(0, DIGEST_DIGITS)
                                + flow.unit().map(unit -> "-" + unit).orElse("")));
    }

    private static List<String> notes(UploadReceipt receipt, DischargeUpload discharge) {
        List<String> notes = new ArrayList<>(receipt.warnings());
        int others = receipt.total() - receipt.added() - receipt.changed() - receipt.unchanged();
        if (others > 0) {
            notes.add("Gauge " + receipt.gauge() + " holds " + Wording.count(others, "day")
                    + " from earlier uploads that " + discharge.file().name()
                    + " lacks. They were used too, so a run on the file alone may differ.");
        }
        return notes;
    }
}

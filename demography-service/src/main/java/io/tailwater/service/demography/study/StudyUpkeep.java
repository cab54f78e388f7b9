package io.tailwater.service.demography.study;

import io.tailwater.contracts.StudySubmission;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.store.JsonMaps;
import io.tailwater.report.Json;
import io.tailwater.service.demography.analysis.SavedFits;
import io.tailwater.service.demography.survey.Surveys;
import io.tailwater.study.Study;
import io.tailwater.study.StudyEdits;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * Keeps stored studies true as things are renamed and restored. A study whose file has the old name of something gets a
 * version with the new one, which needs no run since it means the same.
 */
@ApplicationScoped
public class StudyUpkeep {
    private final Studies studies;
    private final AttachmentStore attachments;
    private final SavedFits fits;
    private final Surveys surveys;
    private final PendingReruns pending;

    StudyUpkeep(Studies studies, AttachmentStore attachments, SavedFits fits, Surveys surveys, PendingReruns pending) {
        this.studies = studies;
        this.attachments = attachments;
        this.fits = fits;
        this.surveys = surveys;
        this.pending = pending;
    }

    public void lockName(String agency, String name) {
        studies.lockName(agency, name);
    }

    /** A submission locks its study and then its survey and fits, so whatever may reword studies locks them first too. */
    public void lockAll(String agency, List<UUID> some) {
        some.forEach(study -> studies.locked(agency, study));
    }

    public void nameStudy(String agency, UUID study, String name) {
        reword(studies.locked(agency, study), file -> StudyEdits.set(file, "name", name));
    }

    /** Call this once the survey has its new name. */
    public void nameSurvey(String agency, UUID study, String name) {
        StoredStudy stored = studies.locked(agency, study);
        Map<String, UUID> used = new TreeMap<>();
        Optional.ofNullable(stored.surveyId).ifPresent(id -> used.put("fish.survey", id));
        JsonMaps.read(stored.seriesSurveys, UUID.class)
                .forEach((series, id) -> used.put("monitoring." + series + ".survey", id));
        used.values()
                .removeIf(id -> surveys.inUse(agency, id)
                        .filter(survey -> survey.name().equals(name))
                        .isEmpty());
        reword(stored, file -> {
            SourceFile edited = file;
            for (String key : used.keySet()) {
                edited = StudyEdits.set(edited, key, name);
            }
            return edited;
        });
    }

    /** Call this once the fit has its new name. */
    public void nameFit(String agency, UUID study, String name) {
        StoredStudy stored = studies.locked(agency, study);
        String newPath = StudySubmission.fitNameOf(name).equals(name) ? name : name + ".json";
        Map<String, UUID> used = new TreeMap<>();
        JsonMaps.read(stored.savedFits, UUID.class).forEach((path, fit) -> {
            boolean isRenamed = fits.latest(agency, name)
                    .filter(fits.newest(agency, fit)::equals)
                    .isPresent();
            used.put(isRenamed ? newPath : path, fit);
            if (isRenamed) {
                reword(stored, file -> StudyEdits.movePath(file, path, newPath));
            }
        });
        stored.savedFits = Json.write(used);
    }

    /** Has the study rerun, if its data changed while it was in the bin. */
    public void catchUp(Origin origin, UUID study) {
        pending.markStudy(origin, study);
    }

    private void reword(StoredStudy stored, UnaryOperator<SourceFile> edit) {
        SourceFile before = studies.file(stored, stored.version);
        SourceFile after = edit.apply(before);
        if (!after.sha256().equals(before.sha256())) {
            // A name that no study file can hold is refused here.
            Study.read(after);
            Map<String, SourceFile> sent = attachments.sentWith(stored, stored.version);
            studies.addVersion(stored, after);
            attachments.keep(stored, sent);
        }
    }
}

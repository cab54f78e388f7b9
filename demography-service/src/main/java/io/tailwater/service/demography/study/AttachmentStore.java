package io.tailwater.service.demography.study;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.FitView;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.kit.store.JsonMaps;
import io.tailwater.kit.store.Sql;
import io.tailwater.service.demography.analysis.SavedFits;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.Study;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Keeps the further files of study versions, and finds a saved fit for each path that came without one. */
@ApplicationScoped
class AttachmentStore {
    /** A stored file. */
    @SuppressWarnings("ArrayRecordComponent") // It is only carried from a query, and never compared.
    record Row(String path, String fileName, byte[] content) {}

    private final Sql sql;
    private final SavedFits fits;

    AttachmentStore(Sql sql, SavedFits fits) {
        this.sql = sql;
        this.fits = fits;
    }

    /** The paths of a study's further files, without those of its monitoring series, which are kept as surveys. */
    static List<String> pathsOf(Study study) {
        List<String> ofSeries =
                study.monitoring().stream().map(SeriesSource::attachment).toList();
        return study.attachments().stream()
                .filter(path -> !ofSeries.contains(path))
                .toList();
    }

    /** Stores the files of the study's latest version. */
    void keep(StoredStudy study, Map<String, SourceFile> sent) {
        sent.forEach((path, file) -> sql.update(
                "insert into study_attachment values (?1, ?2, ?3, ?4, ?5, ?6)",
                study.agency,
                study.id,
                study.version,
                path,
                file.name(),
                file.content()));
    }

    Map<String, SourceFile> sentWith(StoredStudy study, int version) {
        String select =
                "select path, file_name, content from study_attachment where agency = ?1 and study_id = ?2 and version = ?3";
        Map<String, SourceFile> files = new TreeMap<>();
        for (Row row : sql.list(Row.class, select, study.agency, study.id, version)) {
            files.put(row.path(), new SourceFile(row.fileName(), row.content()));
        }
        return files;
    }

    /** Holds the locks of the fits that the study will use, in one order for every study. */
    void lockFits(String agency, Study study, Map<String, SourceFile> sent) {
        pathsOf(study).stream()
                .filter(path -> !sent.containsKey(path))
                .map(StudySubmission::fitNameOf)
                .sorted()
                .forEach(name -> fits.lock(agency, name));
    }

    /** The files that were sent, with the latest saved fit for each other path. */
    Attachments latest(String agency, Study study, Map<String, SourceFile> sent) {
        Map<String, UUID> used = new TreeMap<>();
        for (String path : pathsOf(study)) {
            if (!sent.containsKey(path)) {
                FitView fit = fits.latest(agency, StudySubmission.fitNameOf(path))
                        .orElseThrow(() -> new InputException(Wording.quote(path)
                                + " was not sent, and your agency has no fit "
                                + Wording.quote(StudySubmission.fitNameOf(path))
                                + ". Send it as a part named attachment, or save a fit of that name."));
                used.put(path, fit.id());
            }
        }
        return of(agency, sent, used);
    }

    /** The files of the study's latest version, with the newest version of each saved fit that it has. */
    Attachments newest(StoredStudy study) {
        Map<String, UUID> used = JsonMaps.read(study.savedFits, UUID.class);
        used.replaceAll((path, id) -> fits.newest(study.agency, id).id());
        return of(study.agency, sentWith(study, study.version), used);
    }

    /** The files of an earlier fit of a version, given the JSON of the saved fits that it used. */
    Attachments asOf(StoredStudy study, int version, String savedFits) {
        return of(study.agency, sentWith(study, version), JsonMaps.read(savedFits, UUID.class));
    }

    private Attachments of(String agency, Map<String, SourceFile> sent, Map<String, UUID> used) {
        Map<String, SourceFile> files = new TreeMap<>(sent);
        used.forEach((path, id) ->
                files.put(path, SourceFile.of(StudySubmission.fileNameOf(path), fits.json(agency, id) + "\n")));
        return new Attachments(files, used, Map.of());
    }
}

package io.tailwater.service.demography.study;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.SurveyView;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.store.JsonMaps;
import io.tailwater.service.demography.survey.Surveys;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.Study;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a study's monitoring series, which are stored as surveys. Each method adds them to a fit's other files. */
@ApplicationScoped
class SeriesTables {
    private final Surveys surveys;
    private final Studies studies;

    SeriesTables(Surveys surveys, Studies studies) {
        this.surveys = surveys;
        this.studies = studies;
    }

    /** Those that a submission would be fitted on, with nothing stored. */
    Attachments ofTrial(String agency, Study study, StudySubmission submission, Attachments others) {
        Map<String, SourceFile> sent = filesBySurvey(
                study, submission, surveyNames(study, (series, taken) -> series.attachment() + " (sent)"));
        Map<String, SourceFile> tables = new TreeMap<>();
        for (SeriesSource series : study.monitoring()) {
            if (series.file() == null) {
                String name = requireNonNull(series.survey());
                tables.put(
                        series.attachment(),
                        Optional.ofNullable(sent.get(name))
                                .orElseGet(() -> surveys.file(
                                        agency, named(agency, series, name).id())));
            }
        }
        return others.and(tables, Map.of());
    }

    /** Holds the locks of all the surveys that a submission names, in one order for every study. */
    void lock(String agency, Study study) {
        Stream.concat(
                        study.survey().stream(),
                        study.monitoring().stream().flatMap(series -> Stream.ofNullable(series.survey())))
                .sorted()
                .forEach(name -> surveys.lock(agency, name));
    }

    /** Stores each file that was sent as the next version of the survey that its series names, or else of the study's own. */
    Attachments ofSubmission(
            Origin origin, StoredStudy stored, Study study, StudySubmission submission, Attachments others) {
        Map<String, String> names = surveyNames(study, (series, taken) -> ownSurvey(stored, study, series, taken));
        Map<String, SourceFile> sent = filesBySurvey(study, submission, names);
        sent.forEach((name, file) -> surveys.store(origin, name, file, Map.of()));
        Map<String, SourceFile> tables = new TreeMap<>();
        Map<String, SurveyView> used = new TreeMap<>();
        for (SeriesSource series : study.monitoring()) {
            String name = requireNonNull(names.get(series.attachment()));
            SurveyView survey = named(origin.agency(), series, name);
            used.put(series.name(), survey);
            tables.put(
                    series.attachment(),
                    Optional.ofNullable(sent.get(name)).orElseGet(() -> surveys.file(origin.agency(), survey.id())));
        }
        return others.and(tables, used);
    }

    /** The newest version of each survey that the study has, whether it is in the bin or not. */
    Attachments newest(StoredStudy study, Attachments others) {
        return read(study, study.version, study.seriesSurveys, id -> surveys.newest(study.agency, id), others);
    }

    /** Those of an earlier fit of a version, given the JSON of the surveys that it used. */
    Attachments asOf(StoredStudy study, int version, String seriesSurveys, Attachments others) {
        return read(study, version, seriesSurveys, id -> surveys.get(study.agency, id), others);
    }

    private Attachments read(
            StoredStudy study,
            int version,
            String seriesSurveys,
            Function<UUID, SurveyView> choice,
            Attachments others) {
        Map<String, UUID> ids = JsonMaps.read(seriesSurveys, UUID.class);
        if (ids.isEmpty()) {
            return others;
        }
        Map<String, SourceFile> tables = new TreeMap<>();
        Map<String, SurveyView> used = new TreeMap<>();
        for (SeriesSource series : Study.read(studies.file(study, version)).monitoring()) {
            SurveyView survey = choice.apply(requireNonNull(ids.get(series.name())));
            used.put(series.name(), survey);
            tables.computeIfAbsent(series.attachment(), path -> surveys.file(study.agency, survey.id()));
        }
        return others.and(tables, used);
    }

    /** The survey of each table, by its {@link SeriesSource#attachment()}. Series that read one file share a survey. */
    static Map<String, String> surveyNames(Study study, BiFunction<SeriesSource, Set<String>, String> own) {
        Map<String, String> names = new TreeMap<>();
        for (SeriesSource series : study.monitoring()) {
            String name = series.survey();
            if (name != null && !name.equals(names.computeIfAbsent(series.attachment(), path -> name))) {
                throw fault(
                        series,
                        "survey",
                        "another series keeps the same file as "
                                + Wording.quote(requireNonNull(names.get(series.attachment())))
                                + ". Name that survey here too.");
            }
        }
        for (SeriesSource series : study.monitoring()) {
            if (!names.containsKey(series.attachment())) {
                names.put(series.attachment(), own.apply(series, Set.copyOf(names.values())));
            }
        }
        return names;
    }

    /** The files that were sent, by the surveys that they go to. */
    static Map<String, SourceFile> filesBySurvey(Study study, StudySubmission submission, Map<String, String> names) {
        Map<String, SourceFile> files = new TreeMap<>();
        study.survey()
                .ifPresent(name -> Optional.ofNullable(submission.fish()).ifPresent(fish -> files.put(name, fish)));
        for (SeriesSource series : study.monitoring()) {
            if (series.file() != null) {
                SourceFile file = submission.attachments().get(series.attachment());
                if (file == null) {
                    throw fault(
                            series,
                            "file",
                            Wording.quote(series.attachment())
                                    + " was not sent. Send it as a part named attachment, or name a stored survey instead.");
                }
                SourceFile other = files.put(requireNonNull(names.get(series.attachment())), file);
                if (other != null
                        && !(other.sha256().equals(file.sha256())
                                && other.sheet().equals(file.sheet()))) {
                    throw fault(
                            series,
                            "survey",
                            "another of the study's files goes to the same survey. Give each its own.");
                }
            }
        }
        return files;
    }

    private String ownSurvey(StoredStudy stored, Study study, SeriesSource series, Set<String> taken) {
        UUID present = JsonMaps.read(stored.seriesSurveys, UUID.class).get(series.name());
        return studies.ownSurvey(
                stored,
                StudySubmission.ownSurveyOf(study.name(), series.name()),
                Optional.ofNullable(present).flatMap(id -> surveys.inUse(stored.agency, id)),
                earlier -> earlier.monitoring().stream()
                        .anyMatch(each -> each.name().equals(series.name()) && each.survey() == null),
                taken);
    }

    private SurveyView named(String agency, SeriesSource series, String name) {
        return surveys.latest(agency, name)
                .orElseThrow(() -> fault(
                        series,
                        "survey",
                        "your agency has no survey " + Wording.quote(name)
                                + ". Upload one of that name, or add the series' file."));
    }

    private static InputException fault(SeriesSource series, String key, String cause) {
        return new InputException("monitoring." + series.name() + "." + key + ": " + cause);
    }
}

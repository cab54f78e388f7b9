package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import io.tailwater.study.RunOptions;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study file with its survey, and what to change for its first run.
 *
 * @param gauge the gauge that holds its discharge; null if it has no flow section
 * @param flowNotes what uploading its flow file had to say, to pass on as warnings
 * @param attachments its further files, by their paths as it writes them; one that is left out is a stored fit
 * @param basis what it may replace; null for whatever study has its name
 * @param flowReading what uploading its flow file understood of it
 */
public record StudySubmission(
        SourceFile study,
        @Nullable SourceFile fish,
        @Nullable GaugeId gauge,
        List<String> flowNotes,
        RunOptions options,
        Map<String, SourceFile> attachments,
        @Nullable Basis basis,
        List<ReadingSummary> flowReading) {

    /**
     * The version that a user saw, and agreed to replace. A submission is refused if that is no longer the latest.
     *
     * @param study null if the submission must be a new study; one of another name takes the submission's
     */
    public record Basis(@Nullable UUID study, int version) {
        public static final Basis NEW = new Basis(null, 0);
    }

    public StudySubmission {
        attachments = Objects.requireNonNullElse(attachments, Map.of());
        flowReading = Objects.requireNonNullElse(flowReading, List.of());
    }

    /** A submission that comes with no flow file. */
    public StudySubmission(
            SourceFile study,
            @Nullable SourceFile fish,
            @Nullable GaugeId gauge,
            List<String> flowNotes,
            RunOptions options,
            Map<String, SourceFile> attachments,
            @Nullable Basis basis) {
        this(study, fish, gauge, flowNotes, options, attachments, basis, List.of());
    }

    /** A submission that is the next version of whatever study has its name. */
    public StudySubmission(
            SourceFile study,
            @Nullable SourceFile fish,
            @Nullable GaugeId gauge,
            List<String> flowNotes,
            RunOptions options,
            Map<String, SourceFile> attachments) {
        this(study, fish, gauge, flowNotes, options, attachments, null);
    }

    /** A study with no further files. */
    public StudySubmission(
            SourceFile study,
            @Nullable SourceFile fish,
            @Nullable GaugeId gauge,
            List<String> flowNotes,
            RunOptions options) {
        this(study, fish, gauge, flowNotes, options, Map.of());
    }

    /** The name under which an attachment is sent: the last element of its path. */
    public static String fileNameOf(String path) {
        return path.replaceFirst("(?s).*[/\\\\]", "");
    }

    /** The usual name of the survey that keeps the fish file of a study which names none. */
    public static String ownSurveyOf(String study) {
        return "Fish of " + study;
    }

    /** The same for the file of one of its monitoring series. */
    public static String ownSurveyOf(String study, String series) {
        return "Series " + series + " of " + study;
    }

    /** The name of the saved fit that stands in for a path which came without a file. */
    public static String fitNameOf(String path) {
        return fileNameOf(path).replaceFirst("(?i)\\.json$", "");
    }
}

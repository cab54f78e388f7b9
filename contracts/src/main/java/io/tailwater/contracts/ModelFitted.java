package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import io.tailwater.study.FittedStudy;
import io.tailwater.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * A study was fitted, and a run is to be made of it.
 *
 * @param run the run's id, fixed here so that hearing this twice makes one run, and the stored inputs behind it
 * @param number the run's place among the study's runs, from 1, whatever order they are heard in
 * @param fitted null if the study can no longer be fitted
 * @param failure why it cannot
 * @param reason why a rerun was made; null for a manual run
 * @param jobVersion the {@link ProjectionJob#VERSION} of the build that made the plan; 1 if it does not say
 */
public record ModelFitted(
        StudyResult.RunReference run,
        int number,
        String studyName,
        Trigger trigger,
        @Nullable FittedStudy fitted,
        @Nullable String failure,
        @Nullable String reason,
        int jobVersion) {
    public ModelFitted {
        jobVersion = ProjectionJob.orFirst(jobVersion);
        requireNonNull(run, "run");
        requireNonNull(studyName, "study_name");
        requireNonNull(trigger, "trigger");
        if ((fitted == null) == (failure == null)) {
            throw new IllegalArgumentException("There must be either a fit or a failure");
        }
    }

    /** A fit of this build. */
    public ModelFitted(
            StudyResult.RunReference run,
            int number,
            String studyName,
            Trigger trigger,
            @Nullable FittedStudy fitted,
            @Nullable String failure,
            @Nullable String reason) {
        this(run, number, studyName, trigger, fitted, failure, reason, ProjectionJob.VERSION);
    }

    /** A fit that gives no reason. */
    public ModelFitted(
            StudyResult.RunReference run,
            int number,
            String studyName,
            Trigger trigger,
            @Nullable FittedStudy fitted,
            @Nullable String failure) {
        this(run, number, studyName, trigger, fitted, failure, null);
    }
}

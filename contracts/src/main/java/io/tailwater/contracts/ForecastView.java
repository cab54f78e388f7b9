package io.tailwater.contracts;

import io.tailwater.study.ForecastScore;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a fit of a study expected of a survey that was still to come: the median and 95% range of its value.
 *
 * @param age null in a series without ages, and likewise the effort
 * @param runId the run that first made it, which may since have been pruned
 * @param score by the study's latest fit; null until that has the survey
 */
public record ForecastView(
        String series,
        int year,
        @Nullable Integer age,
        @Nullable Double effort,
        double median,
        double lower,
        double upper,
        Instant madeAt,
        int studyVersion,
        UUID runId,
        @Nullable ForecastScore score) {}

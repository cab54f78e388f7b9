package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored study, as of its latest version.
 *
 * @param pinned whether new data leaves it alone
 * @param behind whether its data has changed while it was pinned
 * @param seriesSurveys the id of the survey of each monitoring series, by the name of the series; null if it has none
 */
public record StudyView(
        UUID id,
        String name,
        int version,
        @Nullable GaugeId gauge,
        @Nullable UUID surveyId,
        Instant updatedAt,
        boolean pinned,
        boolean behind,
        @Nullable Map<String, UUID> seriesSurveys) {

    /** A study without monitoring series. */
    public StudyView(
            UUID id,
            String name,
            int version,
            @Nullable GaugeId gauge,
            @Nullable UUID surveyId,
            Instant updatedAt,
            boolean pinned,
            boolean behind) {
        this(id, name, version, gauge, surveyId, updatedAt, pinned, behind, null);
    }
    /** A study that is not pinned. */
    public StudyView(
            UUID id, String name, int version, @Nullable GaugeId gauge, @Nullable UUID surveyId, Instant updatedAt) {
        this(id, name, version, gauge, surveyId, updatedAt, false, false);
    }
}

package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored study, as of its latest version. */
public record StudyView(
        UUID id,
        String name,
        int version,
        @Nullable GaugeId gauge,
        @Nullable UUID surveyId,
        Instant updatedAt) {}

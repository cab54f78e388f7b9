package io.tailwater.contracts;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One version of a named fish table. Each version has an id of its own, which is a run's {@code survey_id}.
 *
 * @param defaults its columns and units, as options that an analysis takes unless a request gives them
 * @param misread how the release that stored it may have misread it, in sentences; null if there is no sign of that
 */
public record SurveyView(
        UUID id,
        String name,
        int version,
        String fileName,
        String sha256,
        Map<String, String> defaults,
        Instant createdAt,
        @Nullable String misread) {

    /** A survey that was not misread. */
    public SurveyView(
            UUID id,
            String name,
            int version,
            String fileName,
            String sha256,
            Map<String, String> defaults,
            Instant createdAt) {
        this(id, name, version, fileName, sha256, defaults, createdAt, null);
    }
}

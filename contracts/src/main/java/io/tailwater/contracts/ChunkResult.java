package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.ScenarioSummary;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * A worker's answer to a job.
 *
 * @param summary the bytes of a {@code ScenarioSummary} in Base64; null if the chunk failed
 * @param failure why it failed
 * @param workerVersion the newest {@link ProjectionJob#VERSION} that the worker knows; 1 if it does not say
 */
public record ChunkResult(
        ChunkId id, @Nullable String summary, @Nullable String failure, int workerVersion) {
    public ChunkResult {
        workerVersion = ProjectionJob.orFirst(workerVersion);
        requireNonNull(id, "id");
        if ((summary == null) == (failure == null)) {
            throw new IllegalArgumentException("There must be either a summary or a failure");
        }
    }

    /** An answer of this build. */
    public ChunkResult(ChunkId id, @Nullable String summary, @Nullable String failure) {
        this(id, summary, failure, ProjectionJob.VERSION);
    }

    public static ChunkResult of(ChunkId id, ScenarioSummary summary) {
        return new ChunkResult(id, Base64.getEncoder().encodeToString(summary.toBytes()), null);
    }

    public byte[] summaryBytes() {
        return Base64.getDecoder().decode(requireNonNull(summary));
    }
}

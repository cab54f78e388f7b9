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
 * @param workerVersion the newest {@link ProjectionJob#VERSION} that the worker knows; 0 if it does not say
 */
public record ChunkResult(
        ChunkId id, @Nullable String summary, @Nullable String failure, int workerVersion) {
    public ChunkResult {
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

    /**
     * Whether its worker can have left out part of a job of this version. One that gives no version is of the first
     * release, and computes any job without the fields that it does not know. Later ones answer only what they understand.
     */
    public boolean mayMisread(int jobVersion) {
        return workerVersion == 0 && jobVersion > 1;
    }

    public byte[] summaryBytes() {
        return Base64.getDecoder().decode(requireNonNull(summary));
    }
}

package io.tailwater.contracts;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run, without its result.
 *
 * @param number its place among the study's runs, from 1
 * @param failure why it failed, if it did
 * @param reason why a rerun was made; null for a manual run
 * @param supersededBy the newer rerun for which this one was canceled
 * @param changes what moved; null until it succeeds, and for a study's first result
 * @param pinned whether it is kept from being pruned
 */
public record RunView(
        UUID id,
        int number,
        UUID studyId,
        String studyName,
        int studyVersion,
        @Nullable Integer gaugeRevision,
        RunStatus status,
        Trigger trigger,
        int chunks,
        int chunksDone,
        @Nullable String failure,
        String traceId,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @Nullable String reason,
        @Nullable UUID supersededBy,
        @Nullable RunChanges changes,
        boolean pinned) {
    /** A run that is not pinned. */
    public RunView(
            UUID id,
            int number,
            UUID studyId,
            String studyName,
            int studyVersion,
            @Nullable Integer gaugeRevision,
            RunStatus status,
            Trigger trigger,
            int chunks,
            int chunksDone,
            @Nullable String failure,
            String traceId,
            Instant createdAt,
            @Nullable Instant finishedAt,
            @Nullable String reason,
            @Nullable UUID supersededBy,
            @Nullable RunChanges changes) {
        this(
                id,
                number,
                studyId,
                studyName,
                studyVersion,
                gaugeRevision,
                status,
                trigger,
                chunks,
                chunksDone,
                failure,
                traceId,
                createdAt,
                finishedAt,
                reason,
                supersededBy,
                changes,
                false);
    }

    /** A run with nothing to say of the runs beside it. */
    public RunView(
            UUID id,
            int number,
            UUID studyId,
            String studyName,
            int studyVersion,
            @Nullable Integer gaugeRevision,
            RunStatus status,
            Trigger trigger,
            int chunks,
            int chunksDone,
            @Nullable String failure,
            String traceId,
            Instant createdAt,
            @Nullable Instant finishedAt) {
        this(
                id,
                number,
                studyId,
                studyName,
                studyVersion,
                gaugeRevision,
                status,
                trigger,
                chunks,
                chunksDone,
                failure,
                traceId,
                createdAt,
                finishedAt,
                null,
                null,
                null,
                false);
    }
}

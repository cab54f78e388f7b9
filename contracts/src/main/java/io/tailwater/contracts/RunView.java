package io.tailwater.contracts;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run, without its result.
 *
 * @param number its place among the study's runs, from 1
 * @param failure why it failed, if it did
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
        @Nullable Instant finishedAt) {}

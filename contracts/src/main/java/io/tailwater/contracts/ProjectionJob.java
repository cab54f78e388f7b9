package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.ProjectionPlan;
import io.tailwater.stats.Span;

/**
 * All that a worker needs to compute one chunk.
 *
 * @param plan the run's plan, cut down to the chunk's scenario
 */
public record ProjectionJob(ChunkId id, ProjectionPlan plan, Span blocks) {
    public ProjectionJob {
        requireNonNull(id, "id");
    }
}

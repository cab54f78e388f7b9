package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import java.util.UUID;

/** A share of a run: a scenario by its position in the plan, and one of that scenario's chunks, both from 0. */
public record ChunkId(UUID run, int scenario, int chunk) {
    public ChunkId {
        requireNonNull(run, "run");
    }
}

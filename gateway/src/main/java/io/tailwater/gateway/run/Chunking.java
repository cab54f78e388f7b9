package io.tailwater.gateway.run;

import io.tailwater.contracts.ChunkId;
import io.tailwater.contracts.ProjectionJob;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.ScenarioSummary;
import io.tailwater.stats.Span;
import java.util.UUID;

/** How a run is cut into chunks. They are numbered through the scenarios in turn. The cut changes no digit. */
record Chunking(ProjectionPlan plan, int blocksPerChunk) {
    /** A cut into chunks of about this many multiply-adds. */
    static Chunking of(ProjectionPlan plan, long operationsPerChunk) {
        long blocks = Math.max(1, operationsPerChunk / plan.operationsPerBlock());
        return new Chunking(plan, (int) Math.min(blocks, plan.blocks()));
    }

    int perScenario() {
        return (plan.blocks() + blocksPerChunk - 1) / blocksPerChunk;
    }

    int total() {
        return perScenario() * plan.scenarios().size();
    }

    ProjectionJob job(UUID run, int number) {
        ChunkId id = new ChunkId(run, number / perScenario(), number % perScenario());
        return new ProjectionJob(id, plan.only(id.scenario()), blocks(id.chunk()));
    }

    /** Whether this is a chunk of the run, and the summary has just that chunk's replicates. */
    boolean isAnsweredBy(ChunkId id, ScenarioSummary summary) {
        if (id.scenario() < 0
                || id.scenario() >= plan.scenarios().size()
                || id.chunk() < 0
                || id.chunk() >= perScenario()) {
            return false;
        }
        Span blocks = blocks(id.chunk());
        int replicates = (blocks.last() - blocks.first()) * ProjectionPlan.BLOCK + plan.replicatesIn(blocks.last());
        return summary.replicates() == replicates && summary.years() == plan.years();
    }

    private Span blocks(int chunk) {
        return new Span(chunk * blocksPerChunk, Math.min((chunk + 1) * blocksPerChunk, plan.blocks()) - 1);
    }
}

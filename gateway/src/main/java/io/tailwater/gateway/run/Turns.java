package io.tailwater.gateway.run;

import io.tailwater.contracts.Topics;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.messaging.Outbox;
import io.tailwater.projection.ProjectionPlan;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Releases an agency's chunks to the workers, from its runs by turns. The caller holds the lock on the agency's runs. */
@ApplicationScoped
class Turns {
    /** A tiny chunk still costs a message. */
    private static final double LEAST_WEIGHT = 1.0 / 32;

    private final Runs runs;
    private final RunContents contents;
    private final Chunkings chunkings;
    private final RunSettings settings;
    private final Window window;
    private final Outbox outbox;

    Turns(Runs runs, RunContents contents, Chunkings chunkings, RunSettings settings, Window window, Outbox outbox) {
        this.runs = runs;
        this.contents = contents;
        this.chunkings = chunkings;
        this.settings = settings;
        this.window = window;
        this.outbox = outbox;
    }

    /** Cuts a new run. Small chunks weigh little, so that a small run with many scenarios goes out in one turn. */
    void cut(Run run, ProjectionPlan plan) {
        Chunking chunking = Chunking.of(plan, settings.chunkOperations());
        double operations = (double) chunking.blocksPerChunk() * plan.operationsPerBlock();
        run.blocksPerChunk = chunking.blocksPerChunk();
        run.chunks = chunking.total();
        run.chunkWeight = Math.max(LEAST_WEIGHT, operations / settings.chunkOperations());
    }

    /** Fills the agency's share of the window. Each chunk goes to the run with the least out, or the longest wait. */
    void release(String agency) {
        List<Run> open = runs.inTurn(agency);
        double room = window.share() - open.stream().mapToDouble(Run::weightOut).sum();
        while (room > 0) {
            Run next = open.stream()
                    .filter(run -> !run.status.isFinished())
                    .filter(run -> run.chunksReleased < Math.min(run.chunks, run.chunksDone + settings.window()))
                    .min(Comparator.comparingDouble(Run::weightOut).thenComparing(run -> run.movedAt))
                    .orElse(null);
            if (next == null) {
                return;
            }
            send(next, next.chunksReleased++);
            room -= next.chunkWeight;
        }
    }

    /** Sends again the chunks that are out and unanswered, in case Kafka has lost them. */
    void repeat(Run run) {
        Set<Integer> answered = contents.chunkNumbers(run, chunkings.of(run).perScenario());
        IntStream.range(0, run.chunksReleased)
                .filter(number -> !answered.contains(number))
                .forEach(number -> send(run, number));
    }

    private void send(Run run, int number) {
        run.movedAt = Instant.now();
        outbox.publish(
                new Origin(run.agency, run.traceId),
                Topics.PROJECTION_JOBS,
                run.id + "/" + number,
                chunkings.of(run).job(run.id, number));
    }
}

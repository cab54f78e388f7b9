package io.tailwater.service.projection;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import io.tailwater.contracts.ChunkResult;
import io.tailwater.contracts.Envelope;
import io.tailwater.contracts.ProjectionJob;
import io.tailwater.contracts.Topics;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Projector;
import io.tailwater.projection.ScenarioSummary;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * Computes one chunk at a time, on all its cores. A job is acknowledged only once its result is on Kafka, so a worker
 * that dies costs time and nothing else. A job that cannot be read goes to the dead-letter topic.
 */
@ApplicationScoped
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final Projector projector;
    private final MeterRegistry meters;

    Worker(@ConfigProperty(name = "tailwater.threads") Optional<Integer> threads, MeterRegistry meters) {
        this.projector = Projector.fastest(threads.orElseGet(Projector::allCores));
        this.meters = meters;
    }

    void announce(@Observes StartupEvent event) {
        LOG.infof("Projecting %s the vector API", projector.usesVectorApi() ? "with" : "without");
    }

    @Incoming(Topics.PROJECTION_JOBS)
    @Outgoing(Topics.PROJECTION_RESULTS)
    @Blocking
    Record<String, String> work(String message) {
        Envelope<ProjectionJob> job = Envelope.read(message, ProjectionJob.class);
        MDC.put("trace_id", job.traceId());
        ChunkResult result = meters.timer("tailwater.chunks").record(() -> compute(job.payload()));
        return Record.of(
                job.payload().id().run().toString(), job.followedBy(result).toJson());
    }

    private ChunkResult compute(ProjectionJob job) {
        try {
            ProjectionPlan plan = job.plan();
            ScenarioSummary summary = projector.project(plan, plan.scenarios().get(0), job.blocks(), replicates -> {});
            meters.counter("tailwater.replicate.years").increment((double) summary.replicates() * plan.years());
            return ChunkResult.of(job.id(), summary);
        } catch (RuntimeException e) {
            // The work is deterministic, so another try would fail too.
            LOG.errorf(e, "Chunk %s failed", job.id());
            return new ChunkResult(job.id(), null, "A worker could not compute it: " + e.getMessage());
        }
    }
}

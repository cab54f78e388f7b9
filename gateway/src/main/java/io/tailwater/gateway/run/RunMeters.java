package io.tailwater.gateway.run;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.contracts.RunStatus;
import io.tailwater.contracts.Trigger;
import io.tailwater.kit.metrics.Sampler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** The metrics of runs. */
@ApplicationScoped
class RunMeters {
    private static final String UNFINISHED = " from run where finished_at is null";

    void register(@Observes StartupEvent event, Sampler sampler, MeterRegistry meters) {
        // Workers scale on this. Kafka's lag would not do, since it never exceeds the window of released chunks.
        sampler.watch("tailwater.chunks.waiting", "select sum(chunks - chunks_done)" + UNFINISHED);
        sampler.watch("tailwater.runs.unfinished", "select count(*)" + UNFINISHED);
        sampler.watch(
                "tailwater.runs.oldest.seconds", "select extract(epoch from now() - min(created_at))" + UNFINISHED);

        // Prometheus sees no increase in a series that first appears at 1, so these start at 0.
        meters.timer("tailwater.update.to.result");
        for (RunStatus status : RunStatus.values()) {
            for (Trigger trigger : Trigger.values()) {
                if (status.isFinished()) {
                    meters.timer("tailwater.runs", "status", status.json(), "trigger", trigger.json());
                }
            }
        }
    }
}

package io.tailwater.service.demography.study;

import io.quarkus.runtime.StartupEvent;
import io.tailwater.kit.metrics.Sampler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** The metric of studies whose data may have changed, and which have not been looked at yet. */
@ApplicationScoped
class RerunMeters {
    void register(@Observes StartupEvent event, Sampler sampler) {
        sampler.watch("tailwater.reruns.waiting", "select count(*) from pending_rerun");
    }
}

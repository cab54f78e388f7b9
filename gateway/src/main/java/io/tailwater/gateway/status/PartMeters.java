package io.tailwater.gateway.status;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.kit.metrics.Sampler;
import io.tailwater.kit.store.Chore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** The platform's status as a metric, so that PostgreSQL and Kafka are watched without exporters of their own. */
@ApplicationScoped
class PartMeters {
    private static final List<String> PARTS =
            List.of("postgresql", "kafka", "hydrology-service", "demography-service", "projection-service");

    private final Chore chore;
    private volatile List<String> waitingFor = PARTS;

    PartMeters(Readiness readiness) {
        chore = new Chore(
                "status metrics", () -> waitingFor = readiness.status().waitingFor());
    }

    void start(@Observes StartupEvent event, MeterRegistry meters) {
        for (String part : PARTS) {
            Gauge.builder("tailwater.part.ready", () -> waitingFor.contains(part) ? 0 : 1)
                    .tag("part", part)
                    .register(meters);
        }
        chore.start(Sampler.PAUSE);
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }
}

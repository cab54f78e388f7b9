package io.tailwater.service.hydrology.polling;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.kit.metrics.Sampler;
import io.tailwater.usgs.Usage;
import io.tailwater.usgs.UsgsClient;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.OptionalLong;

/** The metrics of followed gauges and of the use of USGS. None names a gauge. */
@ApplicationScoped
class PollMeters {
    private static final String FOLLOWED =
            " from usgs_gauge where exists (select 1 from gauge where gauge.site = usgs_gauge.site and followed)";

    private final MeterRegistry meters;
    private final Counter revisions;

    PollMeters(MeterRegistry meters) {
        this.meters = meters;
        revisions = meters.counter("tailwater.gauge.revisions");
    }

    void register(@Observes StartupEvent event, Sampler sampler, UsgsClient usgs, PollSettings settings) {
        long staleMillis = settings.interval().toMillis() * CommonRecords.MISSED_POLLS;
        sampler.watch("tailwater.gauges.followed", "select count(*)" + FOLLOWED);
        sampler.watch(
                "tailwater.gauges.stale",
                "select count(*)" + FOLLOWED + " and (problem is not null or checked_at < now() - " + staleMillis
                        + " * interval '1 millisecond')");
        sampler.watch(
                "tailwater.gauges.oldest.poll.seconds",
                "select extract(epoch from now() - min(checked_at))" + FOLLOWED);

        FunctionCounter.builder("tailwater.usgs.requests", usgs.usage(), Usage::requests)
                .register(meters);
        Gauge.builder("tailwater.usgs.quota.left", () -> orNaN(usgs.usage().quotaLeft()))
                .register(meters);
        Gauge.builder("tailwater.usgs.resting", () -> usgs.isResting() ? 1 : 0).register(meters);

        // Prometheus sees no increase in a series that first appears at 1, so these start at 0.
        meters.counter("tailwater.gauge.polls", "outcome", "succeeded");
        meters.counter("tailwater.gauge.polls", "outcome", "failed");
        meters.counter("tailwater.gauge.days.stored");
    }

    void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) CommonRecords.Revised revised) {
        revisions.increment();
    }

    private static double orNaN(OptionalLong value) {
        return value.isPresent() ? (double) value.getAsLong() : Double.NaN;
    }
}

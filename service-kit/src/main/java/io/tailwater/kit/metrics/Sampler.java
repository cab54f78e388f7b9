package io.tailwater.kit.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.kit.access.Scope;
import io.tailwater.kit.store.Chore;
import io.tailwater.kit.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Metrics that are read from the database, over all agencies. They are read in the background, so that a scrape never
 * waits for the database, and are NaN while it cannot be read. Every replica gives the same values.
 */
@ApplicationScoped
public class Sampler {
    /** Between readings, here and of whatever else is sampled. */
    public static final Duration PAUSE = Duration.ofSeconds(5);

    private final Sql sql;
    private final MeterRegistry meters;
    private final Map<String, String> queries = new ConcurrentHashMap<>();
    private final Map<String, Double> values = new ConcurrentHashMap<>();
    private final Chore chore = new Chore("metrics", this::sample);

    Sampler(Sql sql, MeterRegistry meters) {
        this.sql = sql;
        this.meters = meters;
    }

    /** Adds a metric whose value is that of a query for one number. A null counts as 0. */
    public void watch(String name, String query) {
        queries.put(name, "select cast(coalesce((" + query + "), 0) as double precision)");
        Gauge.builder(name, () -> values.getOrDefault(name, Double.NaN)).register(meters);
    }

    void start(@Observes StartupEvent event) {
        watch("tailwater.outbox.waiting", "select count(*) from outbox_message");
        watch("tailwater.outbox.age.seconds", "select extract(epoch from now() - min(created_at)) from outbox_message");
        chore.start(PAUSE);
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }

    private void sample() {
        try {
            values.putAll(
                    Scope.ofPlatform(() -> QuarkusTransaction.requiringNew().call(this::read)));
        } catch (RuntimeException e) {
            values.clear();
            throw e;
        }
    }

    private Map<String, Double> read() {
        Map<String, Double> read = new ConcurrentHashMap<>();
        queries.forEach(
                (name, query) -> read.put(name, sql.list(Double.class, query).get(0)));
        return read;
    }
}

package io.tailwater.gateway.run;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.gateway.status.Workforce;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.access.Scope;
import io.tailwater.kit.store.Chore;
import io.tailwater.kit.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Keeps the window's size up to date, and finds the runs that have stopped moving. */
@ApplicationScoped
class RunClock {
    private static final Duration TICK = Duration.ofSeconds(2);
    private static final Duration STALLED = Duration.ofMinutes(5);

    /** A run of any agency. */
    record Found(UUID id, String agency, String traceId) {
        Origin origin() {
            return new Origin(agency, traceId);
        }
    }

    private final Workforce workforce;
    private final Window window;
    private final Dispatcher dispatcher;
    private final Sql sql;
    private final Chore chore = new Chore("runs", this::tick);

    RunClock(Workforce workforce, Window window, Dispatcher dispatcher, Sql sql) {
        this.workforce = workforce;
        this.window = window;
        this.dispatcher = dispatcher;
        this.sql = sql;
    }

    void start(@Observes StartupEvent event) {
        chore.start(TICK);
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }

    /** The unfinished runs of all agencies that meet a condition. */
    List<Found> unfinished(String condition, Object value) {
        return everywhere(
                Found.class, "select id, agency, trace_id from run where finished_at is null and " + condition, value);
    }

    private void tick() {
        List<String> busy = everywhere(String.class, "select distinct agency from run where finished_at is null");
        window.setBusyAgencies(busy.size());
        int workers = workforce.count().orElse(0);
        if (workers > 0) {
            window.setWorkers(workers);
            busy.forEach(agency -> Scope.ofAgency(agency, () -> dispatcher.release(agency)));
            Instant since = Instant.now().minus(STALLED);
            for (Found run : unfinished("chunks_released > chunks_done and moved_at < ?1", since)) {
                Scope.ofAgency(run.agency, () -> dispatcher.revive(run.origin(), run.id, since));
            }
        }
    }

    private <T> List<T> everywhere(Class<T> type, String query, Object... parameters) {
        return Scope.ofPlatform(() -> QuarkusTransaction.requiringNew().call(() -> sql.list(type, query, parameters)));
    }
}

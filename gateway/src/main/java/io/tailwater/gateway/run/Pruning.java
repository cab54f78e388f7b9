package io.tailwater.gateway.run;

import io.tailwater.Limit;
import io.tailwater.Wording;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.audit.AuditLog;
import io.tailwater.kit.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Deletes the results of old automatic reruns. A pruned run keeps its row, so that a repeated message cannot revive it. */
@ApplicationScoped
class Pruning {
    private static final String OLD = """
            select id from run r where agency = ?1 and study_id = ?2 and not pinned and not pruned and finished_at < ?4
              and id in (select id from run where agency = ?1 and study_id = ?2 and trigger <> 'MANUAL' and not pruned order by number desc offset ?3)
              and number < (select max(number) from run where agency = ?1 and study_id = ?2 and status = 'SUCCEEDED')""";

    private final Sql sql;
    private final AuditLog audit;

    Pruning(Sql sql, AuditLog audit) {
        this.sql = sql;
        this.audit = audit;
    }

    /** Call this when a rerun has succeeded. A pinned study has none, and so loses none. */
    void after(Run rerun) {
        Instant young = Instant.now().minus(Duration.ofDays(Limit.KEPT_DAYS.value()));
        for (UUID old : sql.list(UUID.class, OLD, rerun.agency, rerun.studyId, Limit.KEPT_RERUNS.value(), young)) {
            sql.update("delete from run_document where agency = ?1 and run_id = ?2", rerun.agency, old);
            sql.update("update run set pruned = true where agency = ?1 and id = ?2", rerun.agency, old);
            audit.add(
                    new Origin(rerun.agency, rerun.traceId),
                    "run.prune",
                    "Run " + old + " of study " + Wording.quote(rerun.studyName));
        }
    }
}

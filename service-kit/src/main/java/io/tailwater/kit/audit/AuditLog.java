package io.tailwater.kit.audit;

import io.tailwater.contracts.AuditView;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.access.Scope;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/** A service's part of the audit log. An entry commits with its change, so neither exists without the other. */
@ApplicationScoped
public class AuditLog {
    /** The most entries that one request reads. */
    public static final int DEEPEST = 10_000;

    private final EntityManager entities;

    AuditLog(EntityManager entities) {
        this.entities = entities;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void add(Origin origin, String action, String subject) {
        AuditEntry entry = new AuditEntry();
        entry.agency = origin.agency();
        entry.actor = Scope.actor();
        entry.action = action;
        entry.subject = subject;
        entry.traceId = origin.traceId();
        entry.createdAt = Instant.now();
        entities.persist(entry);
    }

    /** The agency's entries from before a time, newest first. */
    public List<AuditView> before(String agency, Instant time, int count) {
        return entities
                .createQuery(
                        "from AuditEntry e where e.agency = ?1 and e.createdAt < ?2 order by e.createdAt desc, e.id desc",
                        AuditEntry.class)
                .setParameter(1, agency)
                .setParameter(2, time)
                .setMaxResults(Math.max(1, Math.min(count, DEEPEST + 1)))
                .getResultList()
                .stream()
                .map(AuditEntry::view)
                .toList();
    }
}

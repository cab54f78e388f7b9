package io.tailwater.service.demography.survey;

import io.tailwater.kit.store.Locks;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The stored fish tables. The same file is kept once, however many studies use it. */
@ApplicationScoped
public class Surveys {
    private final EntityManager entities;
    private final Locks locks;

    Surveys(EntityManager entities, Locks locks) {
        this.entities = entities;
        this.locks = locks;
    }

    /** Stores the file if it is new, and gives its id. */
    public UUID keep(String agency, SourceFile file) {
        String sha256 = file.sha256();
        locks.take("survey", agency, sha256);
        List<UUID> known = entities.createQuery(
                        "select id from Survey where agency = ?1 and sha256 = ?2 and fileName = ?3", UUID.class)
                .setParameter(1, agency)
                .setParameter(2, sha256)
                .setParameter(3, file.name())
                .getResultList();
        if (!known.isEmpty()) {
            return known.get(0);
        }
        Survey survey = new Survey();
        survey.id = UUID.randomUUID();
        survey.agency = agency;
        survey.fileName = file.name();
        survey.sha256 = sha256;
        survey.content = file.content();
        survey.createdAt = Instant.now();
        entities.persist(survey);
        return survey.id;
    }

    public SourceFile file(String agency, UUID id) {
        return Optional.ofNullable(entities.find(Survey.class, id))
                .filter(survey -> survey.agency.equals(agency))
                .map(survey -> new SourceFile(survey.fileName, survey.content))
                .orElseThrow(() -> ProblemException.notFound("survey", id));
    }
}

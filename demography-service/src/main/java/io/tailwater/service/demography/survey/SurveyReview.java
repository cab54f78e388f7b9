package io.tailwater.service.demography.survey;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.contracts.SurveyView;
import io.tailwater.kit.access.Scope;
import io.tailwater.kit.store.Chore;
import io.tailwater.kit.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Reads each survey that an earlier release stored, once, and flags one that was read otherwise then. Its file is left alone. */
@ApplicationScoped
class SurveyReview {
    record Stored(String agency, UUID id) {}

    private static final Logger LOG = Logger.getLogger(SurveyReview.class);
    private static final Duration TICK = Duration.ofSeconds(10);

    private final Surveys surveys;
    private final Sql sql;
    private final Chore chore = new Chore("review of surveys", this::reviewAll);

    SurveyReview(Surveys surveys, Sql sql) {
        this.surveys = surveys;
        this.sql = sql;
    }

    void start(@Observes StartupEvent event) {
        chore.start(TICK);
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }

    private void reviewAll() {
        for (Stored survey : Scope.ofPlatform(this::waiting)) {
            try {
                Scope.ofAgency(survey.agency(), () -> review(survey));
            } catch (RuntimeException e) {
                // It is tried again, and must not keep the others waiting.
                LOG.warnf(e, "Survey %s could not be reviewed", survey.id());
            }
        }
    }

    @Transactional
    List<Stored> waiting() {
        return sql.list(
                Stored.class, "select agency, id from survey where misread is null order by created_at desc limit 200");
    }

    /** The context ends the turn on a large table. */
    @ActivateRequestContext
    @Transactional
    void review(Stored stored) {
        SurveyView survey = surveys.get(stored.agency(), stored.id());
        String misread = SurveyCheck.misread(
                new SurveyUpload(survey.name(), surveys.file(stored.agency(), stored.id()), survey.defaults()));
        sql.update("update survey set misread = ?2 where id = ?1", stored.id(), misread);
    }
}

package io.tailwater.service.demography.survey;

import io.tailwater.Wording;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.SurveyView;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.audit.AuditLog;
import io.tailwater.kit.store.JsonMaps;
import io.tailwater.kit.store.Locks;
import io.tailwater.kit.web.Paging;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.report.Json;
import io.tailwater.service.demography.load.LargeTables;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored fish tables and their versions, each seen only by its agency. */
@ApplicationScoped
public class Surveys {
    /** Tells, within its transaction, that a survey has a version after its first. */
    public record Revised(Origin origin, String name) {}

    /** A survey without its content. */
    record Row(
            UUID id,
            String name,
            int version,
            String fileName,
            String sha256,
            String defaults,
            Instant createdAt,
            @Nullable String misread) {
        SurveyView view() {
            return new SurveyView(
                    id,
                    name,
                    version,
                    fileName,
                    sha256,
                    JsonMaps.read(defaults, String.class),
                    createdAt,
                    "".equals(misread) ? null : misread);
        }
    }

    private static final String SELECT =
            "select s.id, s.name, s.version, s.fileName, s.sha256, s.defaults, s.createdAt, s.misread from Survey s where s.agency = ?1 and ";

    private final EntityManager entities;
    private final Locks locks;
    private final Event<Revised> revised;
    private final AuditLog audit;
    private final LargeTables large;

    Surveys(EntityManager entities, Locks locks, Event<Revised> revised, AuditLog audit, LargeTables large) {
        this.entities = entities;
        this.locks = locks;
        this.revised = revised;
        this.audit = audit;
        this.large = large;
    }

    /** Stores the file if it is new, under a name made of its own, and gives its id. */
    public UUID keep(String agency, SourceFile file) {
        String name = file.name() + " (" + file.sha256().substring(0, 8) + ")";
        return store(new Origin(agency, Origin.newTraceId()), name, file, Map.of())
                .id();
    }

    /**
     * Stores the file as the next version of the name, unless it is the latest again with no other defaults. Defaults that
     * are not given stay as they were.
     */
    @Transactional
    public SurveyView store(Origin origin, String name, SourceFile file, Map<String, String> defaults) {
        lock(origin.agency(), name);
        SurveyView latest = latest(origin.agency(), name).orElse(null);
        String sha256 = file.sha256();
        if (latest != null
                && latest.sha256().equals(sha256)
                && new SourceFile(latest.fileName(), file.content()).sheet().equals(file.sheet())
                && latest.defaults().entrySet().containsAll(defaults.entrySet())) {
            return latest;
        }
        Survey survey = new Survey();
        survey.id = UUID.randomUUID();
        survey.agency = origin.agency();
        survey.name = name;
        survey.version = latest == null ? 1 : latest.version() + 1;
        survey.fileName = file.name();
        survey.sha256 = sha256;
        survey.content = file.content();
        survey.defaults =
                Json.write(latest == null ? defaults : SurveyDefaults.kept(latest.defaults(), defaults, file));
        survey.createdAt = Instant.now();
        entities.persist(survey);
        audit.add(origin, "survey.upload", "Survey " + Wording.quote(name) + ", version " + survey.version);
        if (latest != null) {
            revised.fire(new Revised(origin, name));
        }
        return get(origin.agency(), survey.id);
    }

    /** Keeps the name from getting a version until the transaction ends. */
    public void lock(String agency, String name) {
        locks.take("survey", agency, name);
    }

    public Optional<SurveyView> latest(String agency, String name) {
        return first(versions(agency, name));
    }

    public SurveyView get(String agency, UUID id) {
        return first(query(agency, "s.id = ?2").setParameter(2, id))
                .orElseThrow(() -> ProblemException.notFound("survey", id));
    }

    /** The version of this id, unless it is in the bin. */
    public Optional<SurveyView> inUse(String agency, UUID id) {
        return first(query(agency, "s.id = ?2 and s.binId is null").setParameter(2, id));
    }

    /** The latest version of the same survey, whether it is in the bin or not. */
    public SurveyView newest(String agency, UUID id) {
        String same =
                "exists (from Survey t where t.id = ?2 and t.name = s.name and t.binId is not distinct from s.binId)";
        return first(query(agency, same + " order by s.version desc").setParameter(2, id))
                .orElseThrow();
    }

    SurveyView shown(String agency, UUID id) {
        SurveyView survey = get(agency, id);
        return inUse(agency, id).orElseThrow(() -> ProblemException.inBin("Survey", survey.name()));
    }

    public SourceFile file(String agency, UUID id) {
        List<?> size = entities.createNativeQuery(
                        "select octet_length(content) from survey where agency = ?1 and id = ?2")
                .setParameter(1, agency)
                .setParameter(2, id)
                .getResultList();
        size.forEach(bytes -> large.admitNow(agency, ((Number) bytes).longValue()));
        return Optional.ofNullable(entities.find(Survey.class, id))
                .filter(survey -> survey.agency.equals(agency))
                .map(survey -> new SourceFile(survey.fileName, survey.content))
                .orElseThrow(() -> ProblemException.notFound("survey", id));
    }

    /** The latest version of each name. */
    Page<SurveyView> page(String agency, Paging paging) {
        String latest =
                "s.binId is null and s.version = (select max(t.version) from Survey t where t.agency = ?1 and t.name = s.name and t.binId is null)";
        return paging.page(query(agency, latest + " order by s.name"), Row::view);
    }

    Page<SurveyView> history(String agency, UUID id, Paging paging) {
        return paging.page(versions(agency, shown(agency, id).name()), Row::view);
    }

    private TypedQuery<Row> versions(String agency, String name) {
        return query(agency, "s.name = ?2 and s.binId is null order by s.version desc")
                .setParameter(2, name);
    }

    private TypedQuery<Row> query(String agency, String condition) {
        return entities.createQuery(SELECT + condition, Row.class).setParameter(1, agency);
    }

    private static Optional<SurveyView> first(TypedQuery<Row> query) {
        return query.setMaxResults(1).getResultList().stream().findFirst().map(Row::view);
    }
}

package io.tailwater.gateway.run;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.RunView;
import io.tailwater.kit.web.Paging;
import io.tailwater.kit.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The stored runs, each seen only by its agency. */
@ApplicationScoped
public class Runs {
    /** Panache's queries, kept out of sight so that none can leave the agency out. */
    @ApplicationScoped
    static class Rows implements PanacheRepositoryBase<Run, UUID> {}

    private final Rows rows;

    Runs(Rows rows) {
        this.rows = rows;
    }

    public Page<RunView> ofStudy(String agency, UUID studyId, Paging paging) {
        return paging.page(
                rows.find("agency = ?1 and studyId = ?2", Sort.descending("number"), agency, studyId), Run::view);
    }

    Optional<Run> find(String agency, UUID id) {
        return rows.find("agency = ?1 and id = ?2", agency, id).firstResultOptional();
    }

    Run required(String agency, UUID id) {
        return find(agency, id).orElseThrow(() -> ProblemException.notFound("run", id));
    }

    void add(Run run) {
        rows.persistAndFlush(run);
    }
}

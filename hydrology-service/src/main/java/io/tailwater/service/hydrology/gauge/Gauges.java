package io.tailwater.service.hydrology.gauge;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.Page;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.kit.web.Paging;
import io.tailwater.kit.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The stored gauges, each seen only by its agency. */
@ApplicationScoped
class Gauges implements PanacheRepositoryBase<Gauge, UUID> {
    Optional<Gauge> named(String agency, GaugeId id) {
        return find("agency = ?1 and site = ?2", agency, id.value()).firstResultOptional();
    }

    Gauge required(String agency, GaugeId id) {
        return named(agency, id).orElseThrow(() -> ProblemException.notFound("discharge for gauge", id));
    }

    Page<GaugeView> page(String agency, Paging paging) {
        return paging.page(find("agency", Sort.by("site"), agency), Gauge::view);
    }
}

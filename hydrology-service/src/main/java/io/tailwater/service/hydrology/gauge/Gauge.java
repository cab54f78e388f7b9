package io.tailwater.service.hydrology.gauge;

import io.tailwater.contracts.GaugeView;
import io.tailwater.hydrology.GaugeId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** An agency's record of one gauge, as of its latest revision. */
@Entity
class Gauge {
    @Id
    UUID id;

    String agency;
    String site;
    int revision;
    LocalDate firstDate;
    LocalDate lastDate;
    int daysWithValue;
    Instant updatedAt;

    GaugeView view() {
        return new GaugeView(new GaugeId(site), revision, firstDate, lastDate, daysWithValue, updatedAt);
    }
}

package io.tailwater.service.hydrology.gauge;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** One upload that added or changed days. */
@Entity
class GaugeRevision {
    @Id
    UUID id;

    String agency;
    UUID gaugeId;
    int revision;
    String fileName;
    String fileSha256;
    int added;
    int changed;
    Instant createdAt;
}

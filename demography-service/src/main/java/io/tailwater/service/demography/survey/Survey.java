package io.tailwater.service.demography.survey;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** A fish table as it was uploaded. */
@Entity
class Survey {
    @Id
    UUID id;

    String agency;
    String fileName;
    String sha256;
    byte[] content;
    Instant createdAt;
}

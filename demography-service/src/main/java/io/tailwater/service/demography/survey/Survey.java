package io.tailwater.service.demography.survey;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One version of a named fish table, as it was uploaded. */
@Entity
class Survey {
    @Id
    UUID id;

    String agency;
    String name;
    int version;
    String fileName;
    String sha256;
    byte[] content;

    /** The JSON of its columns and units. */
    String defaults;

    Instant createdAt;

    /** Its entry in the bin, if it has been removed. */
    @Nullable
    UUID binId;

    /** How the release that stored it may have misread it; empty if it did not, and null until that has been looked into. */
    @Nullable
    String misread = "";
}

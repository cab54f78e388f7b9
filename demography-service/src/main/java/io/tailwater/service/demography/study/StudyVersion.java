package io.tailwater.service.demography.study;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study file as it was submitted. */
@Entity
class StudyVersion {
    @Id
    UUID id;

    String agency;
    UUID studyId;
    int version;
    String fileName;
    byte[] content;

    @Nullable
    UUID surveyId;

    Instant createdAt;
}

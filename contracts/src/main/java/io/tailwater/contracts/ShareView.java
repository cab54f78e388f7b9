package io.tailwater.contracts;

import java.time.Instant;
import java.util.UUID;

/** A study that its owner lets another agency read. */
public record ShareView(UUID id, String owner, String recipient, UUID studyId, String studyName, Instant createdAt) {}

package io.tailwater.contracts;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A key with which a program acts for an agency.
 *
 * @param token the key itself, only in the reply that makes it
 */
public record ApiKeyView(
        UUID id,
        String name,
        String role,
        String createdBy,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt,
        @Nullable String token) {}

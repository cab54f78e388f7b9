package io.tailwater.gateway.access;

import io.tailwater.Wording;
import io.tailwater.contracts.ApiKeyView;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An API key. Only its digest is stored. */
@Entity
class ApiKey {
    @Id
    UUID id;

    String agency;
    String name;
    String role;
    String sha256;
    String createdBy;
    Instant createdAt;
    Instant expiresAt;

    @Nullable
    Instant revokedAt;

    ApiKeyView view(@Nullable String token) {
        return new ApiKeyView(id, name, role, createdBy, createdAt, expiresAt, revokedAt, token);
    }

    String inWords() {
        return "API key " + Wording.quote(name) + " (" + id + ")";
    }
}

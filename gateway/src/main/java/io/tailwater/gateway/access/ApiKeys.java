package io.tailwater.gateway.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.tailwater.InputException;
import io.tailwater.WholeNumber;
import io.tailwater.Wording;
import io.tailwater.contracts.ApiKeyView;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.kit.access.Grant;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.access.OwnTokens;
import io.tailwater.kit.access.Scope;
import io.tailwater.kit.audit.AuditLog;
import io.tailwater.kit.web.Names;
import io.tailwater.kit.web.Paging;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, checks and revokes API keys. A key is looked up at every request, so revoking it takes effect at once. */
@ApplicationScoped
public class ApiKeys implements OwnTokens {
    private static final String PREFIX = "twk_";
    private static final int RANDOM_BYTES = 32;
    private static final long USUAL_DAYS = 365;
    private static final long MOST_DAYS = 3_650;

    private final SecureRandom random = new SecureRandom();
    private final EntityManager entities;
    private final AuditLog audit;

    ApiKeys(EntityManager entities, AuditLog audit) {
        this.entities = entities;
        this.audit = audit;
    }

    /** No key is an admin, so one that leaks can neither share a study nor make a key that outlives it. */
    @Transactional
    public ApiKeyView create(Origin origin, String name, String role, @Nullable String days) {
        if (!List.of(Roles.VIEWER, Roles.ANALYST).contains(role)) {
            throw new InputException("role is " + Wording.quote(role) + ". A key is a viewer or an analyst.");
        }
        byte[] secret = new byte[RANDOM_BYTES];
        random.nextBytes(secret);
        String token = PREFIX + HexFormat.of().formatHex(secret);
        ApiKey key = new ApiKey();
        key.id = UUID.randomUUID();
        key.agency = origin.agency();
        key.name = Names.checked("key", name);
        key.role = role;
        key.sha256 = digest(token);
        key.createdBy = Scope.actor();
        key.createdAt = Instant.now();
        key.expiresAt = key.createdAt.plus(
                Duration.ofDays(WholeNumber.parse("days", days, 1, MOST_DAYS).orElse(USUAL_DAYS)));
        entities.persist(key);
        audit.add(origin, "key.create", key.inWords() + ", as " + role);
        return key.view(token);
    }

    @Transactional
    public ApiKeyView revoke(Origin origin, UUID id) {
        ApiKey key = Optional.ofNullable(entities.find(ApiKey.class, id))
                .filter(found -> found.agency.equals(origin.agency()))
                .orElseThrow(() -> ProblemException.notFound("key", id));
        if (key.revokedAt == null) {
            key.revokedAt = Instant.now();
            audit.add(origin, "key.revoke", key.inWords());
        }
        return key.view(null);
    }

    public Page<ApiKeyView> page(String agency, Paging paging) {
        return paging.page(
                entities.createQuery("from ApiKey where agency = ?1 order by createdAt desc, id", ApiKey.class)
                        .setParameter(1, agency),
                key -> key.view(null));
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Optional<Grant> grantOf(String token) {
        return Scope.ofPlatform(() -> QuarkusTransaction.requiringNew()
                .call(() -> entities
                        .createQuery(
                                "from ApiKey where sha256 = ?1 and revokedAt is null and expiresAt > ?2", ApiKey.class)
                        .setParameter(1, digest(token))
                        .setParameter(2, Instant.now())
                        .getResultList()
                        .stream()
                        .findFirst()
                        .map(key -> new Grant(key.inWords(), key.agency, key.role))));
    }

    private static String digest(String token) {
        return SourceFile.of("", token).sha256();
    }
}

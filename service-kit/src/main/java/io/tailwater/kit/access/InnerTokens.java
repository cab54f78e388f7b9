package io.tailwater.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.DefaultBean;
import io.tailwater.kit.web.ProblemException;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;

/** Short-lived tokens with which one service calls another when it has no token of the provider's to pass on. */
@Singleton
@Typed(InnerTokens.class)
public class InnerTokens implements OwnTokens {
    static final int SHORTEST_SECRET = 32;

    private static final String PREFIX = "twi_";
    private static final int MINUTES = 5;
    private static final int CLOCK_SKEW_SECONDS = 60;

    private final Optional<HmacKey> key;

    InnerTokens(@ConfigProperty(name = "tailwater.service-secret") Optional<String> secret) {
        key = secret.map(text -> new HmacKey(text.getBytes(UTF_8)));
    }

    /** The data services accept these. The gateway, which faces the public, has API keys in their place. */
    @jakarta.enterprise.inject.Produces
    @DefaultBean
    @Singleton
    OwnTokens accepted() {
        return this;
    }

    /** The value of an Authorization header. */
    public String authorization(Grant grant) {
        JwtClaims claims = new JwtClaims();
        claims.setSubject(grant.actor());
        claims.setStringClaim("agency", grant.agency());
        claims.setStringClaim("role", grant.role());
        claims.setExpirationTimeMinutesInTheFuture(MINUTES);
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims.toJson());
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        token.setKey(key.orElseThrow(() ->
                new ProblemException(503, "This installation needs the setting TAILWATER_SERVICE_SECRET for that.")));
        try {
            return "Bearer " + PREFIX + token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("A token could not be signed", e);
        }
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Optional<Grant> grantOf(String token) {
        return key.flatMap(secret -> {
            try {
                JwtClaims claims = new JwtConsumerBuilder()
                        .setVerificationKey(secret)
                        .setJwsAlgorithmConstraints(
                                AlgorithmConstraints.ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
                        .setRequireExpirationTime()
                        .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                        .build()
                        .processToClaims(token.substring(PREFIX.length()));
                return Optional.of(new Grant(
                        claims.getSubject(), claims.getStringClaimValue("agency"), claims.getStringClaimValue("role")));
            } catch (InvalidJwtException | MalformedClaimException invalid) {
                return Optional.empty();
            }
        });
    }
}

package io.tailwater.local;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.Roles;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;

/** Signs the bearer tokens of a local installation, with a key kept in its data folder. */
public final class TokenIssuer {
    static final String NAME = "tailwater-local";

    private static final Duration USER_LIFETIME = Duration.ofDays(30);

    private final PublicJsonWebKey key;

    public TokenIssuer(DataFolder data) throws IOException {
        try {
            key = PublicJsonWebKey.Factory.newPublicJwk(data.secret("token-key.json", TokenIssuer::newKey));
        } catch (JoseException e) {
            throw new IOException("The token key in " + data.root() + " is damaged", e);
        }
    }

    /** A token that is good for 30 days. */
    public String forUser(String agency, String role) {
        List<String> roles = List.of(Roles.VIEWER, Roles.ANALYST, Roles.ADMIN);
        if (!roles.contains(role)) {
            throw new InputException(Wording.quote(role) + " is not a role. Use one of " + Wording.list(roles) + ".");
        }
        if (!Roles.isAgencyName(agency)) {
            throw new InputException("An agency's name is one line of 1 to 100 characters.");
        }
        JwtClaims claims = claims("local-user", role, USER_LIFETIME);
        claims.setStringClaim(Roles.AGENCY_CLAIM, agency);
        return sign(claims);
    }

    /** The key that verifies the tokens, as X.509 in Base64. */
    String publicKey() {
        return Base64.getEncoder().encodeToString(key.getPublicKey().getEncoded());
    }

    private static JwtClaims claims(String subject, String role, Duration lifetime) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(NAME);
        claims.setSubject(subject);
        claims.setIssuedAtToNow();
        claims.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(lifetime).getEpochSecond()));
        claims.setStringListClaim("groups", role);
        return claims;
    }

    private String sign(JwtClaims claims) {
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims.toJson());
        token.setKey(key.getPrivateKey());
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("A token could not be signed", e);
        }
    }

    private static String newKey() {
        try {
            return RsaJwkGenerator.generateJwk(2048).toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE);
        } catch (JoseException e) {
            throw new IllegalStateException("Every Java runtime can make an RSA key", e);
        }
    }
}

package io.tailwater.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.tailwater.report.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** As much of an OpenID Connect provider as bearer tokens need, on loopback, at the paths of the sample realm. */
final class SimulatedProvider implements AutoCloseable {
    private static final String REALM = "/realms/tailwater";

    private final String issuer;
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    SimulatedProvider(String issuer) throws IOException, JoseException {
        this.issuer = issuer;
        key.setKeyId("simulated");
        String inner = "http://" + address() + REALM;
        serve("/keys", new JsonWebKeySet(key).toJson());
        serve(
                "/.well-known/openid-configuration",
                Json.write(Map.of(
                        "issuer", issuer,
                        "authorization_endpoint", issuer + "/auth",
                        "token_endpoint", inner + "/token",
                        "jwks_uri", inner + "/keys")));
        server.start();
    }

    String address() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** A token with the claims that the sample realm gives an analyst. */
    String token(String agency) throws JoseException {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer);
        claims.setSubject("analyst");
        claims.setAudience("tailwater");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(120);
        claims.setStringClaim("agency", agency);
        claims.setStringListClaim("groups", "analyst");
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims.toJson());
        token.setKey(key.getPrivateKey());
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setAlgorithmHeaderValue("RS256");
        return token.getCompactSerialization();
    }

    private void serve(String path, String json) {
        server.createContext(REALM + path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(json.getBytes(UTF_8));
            }
        });
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

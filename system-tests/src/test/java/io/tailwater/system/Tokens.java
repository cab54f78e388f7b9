package io.tailwater.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.report.Json;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.RSAPrivateKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Signs tokens with a platform's key, with claims that the command would never give. */
final class Tokens {
    private final JsonNode key;

    Tokens(Platform platform) throws IOException {
        key = Json.read(Files.readString(platform.data.resolve("secrets/token-key.json")), JsonNode.class);
    }

    /** A token that is good for a day, unless the claims say otherwise. */
    String sign(Map<String, Object> claims) throws GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all =
                new HashMap<>(Map.of("iss", "tailwater-local", "sub", "tester", "iat", now, "exp", now + 86_400));
        all.putAll(claims);
        String content = encode("{\"alg\":\"RS256\"}".getBytes(UTF_8)) + "."
                + encode(Json.write(all).getBytes(UTF_8));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(
                KeyFactory.getInstance("RSA").generatePrivate(new RSAPrivateKeySpec(number("n"), number("d"))));
        signature.update(content.getBytes(UTF_8));
        return content + "." + encode(signature.sign());
    }

    String publicKey() throws GeneralSecurityException {
        return Base64.getEncoder()
                .encodeToString(KeyFactory.getInstance("RSA")
                        .generatePublic(new RSAPublicKeySpec(number("n"), number("e")))
                        .getEncoded());
    }

    private BigInteger number(String name) {
        return new BigInteger(1, Base64.getUrlDecoder().decode(key.get(name).asText()));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

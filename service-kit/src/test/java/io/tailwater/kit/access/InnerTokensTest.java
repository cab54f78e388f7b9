package io.tailwater.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InnerTokensTest {
    private static InnerTokens tokens(String letter) {
        return new InnerTokens(Optional.of(letter.repeat(InnerTokens.SHORTEST_SECRET)));
    }

    @Test
    void aTokenOpensOnlyUnderItsOwnSecretAndUnchanged() {
        Grant grant = new Grant("someone", "P\u00eache", "viewer");
        String token = tokens("a").authorization(grant).substring("Bearer ".length());
        String payload = token.substring(token.indexOf('.'), token.lastIndexOf('.') + 1);
        String unsigned =
                "twi_" + Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8))
                        + payload;

        assertThat(tokens("a").grantOf(token)).contains(grant);
        assertThat(tokens("b").grantOf(token)).isEmpty();
        assertThat(new InnerTokens(Optional.empty()).grantOf(token)).isEmpty();
        assertThat(tokens("a").grantOf(unsigned)).isEmpty();
        assertThat(tokens("a").grantOf(token.replace(payload, ".e30."))).isEmpty();
    }
}

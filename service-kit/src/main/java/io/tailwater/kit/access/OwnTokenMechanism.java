package io.tailwater.kit.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;

/** Signs in the bearer of one of the service's {@link OwnTokens}, and leaves every other request to OpenID Connect. */
@ApplicationScoped
class OwnTokenMechanism implements HttpAuthenticationMechanism {
    /** The attribute of an identity that holds its {@link Grant}. */
    static final String GRANT = "tailwater.grant";

    private static final String SCHEME = "Bearer ";

    private final OwnTokens tokens;

    OwnTokenMechanism(OwnTokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = Objects.toString(context.request().getHeader("Authorization"), "");
        if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                || !header.startsWith(tokens.prefix(), SCHEME.length())) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> context.vertx()
                        .executeBlocking(() -> tokens.grantOf(header.substring(SCHEME.length())), false)
                        .toCompletionStage())
                .map(grant -> identity(grant.orElseThrow(AuthenticationFailedException::new)));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    /** Ahead of OpenID Connect, which would refuse the token. */
    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }

    private static SecurityIdentity identity(Grant grant) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(grant.actor()))
                .addRole(grant.role())
                .addAttribute(GRANT, grant)
                .build();
    }
}

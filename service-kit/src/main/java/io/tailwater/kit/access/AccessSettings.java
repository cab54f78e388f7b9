package io.tailwater.kit.access;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.tailwater.Limit;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Keeps a service from starting unless it can tell who is calling. There is no default key or secret to fall back on. */
@ApplicationScoped
class AccessSettings {
    private static final Logger LOG = Logger.getLogger(AccessSettings.class);

    void check(@Observes @Priority(1) StartupEvent event, Config config) {
        Function<String, String> setting =
                name -> config.getOptionalValue(name, String.class).orElse("");
        fault(setting).ifPresent(fault -> {
            throw new ConfigurationException(fault + " See docs/security.md.");
        });
        Stream.of(Limit.values()).forEach(Limit::value);
        if (setting.apply("quarkus.flyway.username").isEmpty()) {
            LOG.warn(
                    "The service runs as the owner of its tables, so row-level security does not bind it. See docs/security.md.");
        }
    }

    private static Optional<String> fault(Function<String, String> setting) {
        boolean provider = !setting.apply("quarkus.oidc.auth-server-url").isEmpty();
        boolean key = !setting.apply("quarkus.oidc.public-key").isEmpty();
        String secret = setting.apply("tailwater.service-secret");
        if (provider == key) {
            return Optional.of(
                    "Set either QUARKUS_OIDC_AUTH_SERVER_URL, the address of an OpenID Connect provider, or QUARKUS_OIDC_PUBLIC_KEY.");
        }
        if (provider && setting.apply("quarkus.oidc.token.audience").matches("|any")) {
            return Optional.of(
                    "Set QUARKUS_OIDC_TOKEN_AUDIENCE, or the provider's tokens for any other application would be accepted.");
        }
        if ((provider || !secret.isEmpty()) && secret.length() < InnerTokens.SHORTEST_SECRET) {
            return Optional.of("Set TAILWATER_SERVICE_SECRET to a random text of " + InnerTokens.SHORTEST_SECRET
                    + " or more characters.");
        }
        return Optional.empty();
    }
}

package io.tailwater.gateway.web.shell;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns on the code flow for pages if the installation names a provider and a client there. */
public final class ProviderSettings implements ConfigSourceFactory {
    /** The page that sends a browser to the provider, and to which the provider sends it back. */
    static final String PATH = "/signed-in";

    /** Under the environment, so that an installation can change any of these. */
    private static final int ORDINAL = 260;

    private static final Map<String, String> CODE_FLOW = Map.ofEntries(
            Map.entry("quarkus.oidc.application-type", "hybrid"),
            Map.entry("quarkus.oidc.authentication.redirect-path", PATH),
            Map.entry("quarkus.oidc.authentication.pkce-required", "true"),
            Map.entry("quarkus.oidc.authentication.forward-params", "prompt"),
            // The data services see only the access token, so the pages go by it too.
            Map.entry("quarkus.oidc.authentication.verify-access-token", "true"),
            Map.entry("quarkus.oidc.roles.source", "accesstoken"),
            Map.entry("quarkus.oidc.token.refresh-expired", "true"),
            Map.entry("quarkus.oidc.token.refresh-token-time-skew", "30S"),
            Map.entry("quarkus.oidc.authentication.session-age-extension", "8H"),
            Map.entry("quarkus.http.auth.permission.provider.paths", PATH),
            Map.entry("quarkus.http.auth.permission.provider.policy", "authenticated"));

    /** Whether pages sign in at a provider. */
    static boolean areInUse() {
        return org.eclipse.microprofile.config.ConfigProvider.getConfig()
                .getOptionalValue("quarkus.oidc.application-type", String.class)
                .filter("hybrid"::equalsIgnoreCase)
                .isPresent();
    }

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        boolean named = Stream.of("quarkus.oidc.auth-server-url", "quarkus.oidc.client-id")
                .allMatch(name -> {
                    ConfigValue setting = context.getValue(name);
                    return setting != null
                            && !Objects.toString(setting.getValue(), "").isBlank();
                });
        return named ? List.of(new PropertiesConfigSource(CODE_FLOW, "the code flow", ORDINAL)) : List.of();
    }
}

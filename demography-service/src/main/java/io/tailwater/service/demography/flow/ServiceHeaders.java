package io.tailwater.service.demography.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.contracts.Headers;
import io.tailwater.contracts.Roles;
import io.tailwater.kit.access.Grant;
import io.tailwater.kit.access.InnerTokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.net.URLDecoder;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.rest.client.ext.ClientHeadersFactory;

/** Gives each call to hydrology-service a token for the agency that it names. */
@ApplicationScoped
public class ServiceHeaders implements ClientHeadersFactory {
    private final InnerTokens tokens;

    /** An installation that verifies tokens with a key of its own may give this service a token instead of the secret. */
    private final Optional<String> fixedToken;

    ServiceHeaders(InnerTokens tokens, @ConfigProperty(name = "tailwater.service-token") Optional<String> fixedToken) {
        this.tokens = tokens;
        this.fixedToken = fixedToken;
    }

    @Override
    public MultivaluedMap<String, String> update(
            MultivaluedMap<String, String> incoming, MultivaluedMap<String, String> outgoing) {
        String agency = URLDecoder.decode(outgoing.getFirst(Headers.AGENCY), UTF_8);
        MultivaluedMap<String, String> headers = new MultivaluedHashMap<>();
        headers.putSingle(
                HttpHeaders.AUTHORIZATION,
                fixedToken
                        .map(token -> "Bearer " + token)
                        .orElseGet(() -> tokens.authorization(new Grant("demography-service", agency, Roles.SERVICE))));
        return headers;
    }
}

package io.tailwater.gateway.relay;

import io.tailwater.contracts.Headers;
import io.tailwater.kit.access.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import org.eclipse.microprofile.rest.client.ext.ClientHeadersFactory;

/** Passes the user's own token and the trace on to a data service, which checks the token for itself. */
@ApplicationScoped
public class CallerHeaders implements ClientHeadersFactory {
    private final Caller caller;
    private final Idempotency idempotency;

    CallerHeaders(Caller caller, Idempotency idempotency) {
        this.caller = caller;
        this.idempotency = idempotency;
    }

    @Override
    public MultivaluedMap<String, String> update(
            MultivaluedMap<String, String> incoming, MultivaluedMap<String, String> outgoing) {
        MultivaluedMap<String, String> headers = new MultivaluedHashMap<>();
        headers.add(HttpHeaders.AUTHORIZATION, caller.authorization());
        headers.add(Headers.TRACE, caller.origin().traceId());
        idempotency.headers().forEach(headers::add);
        return headers;
    }
}

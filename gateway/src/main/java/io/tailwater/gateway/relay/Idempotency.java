package io.tailwater.gateway.relay;

import io.tailwater.InputException;
import io.tailwater.contracts.Headers;
import io.tailwater.report.Json;
import io.tailwater.table.SourceFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import java.util.Map;

/** The idempotency key of the request at hand, with a digest of what it asks for, on their way to demography-service. */
@RequestScoped
public class Idempotency {
    private final HttpServerRequest request;
    private Map<String, String> headers = Map.of();

    Idempotency(HttpServerRequest request) {
        this.request = request;
    }

    /** Takes all that makes the request what it is. False if it has no key. */
    public boolean covers(Object content) {
        String key = request.getHeader(Headers.IDEMPOTENCY_KEY);
        if (key == null) {
            return false;
        }
        if (!key.matches("[ -~]{1,200}")) {
            throw new InputException(
                    "The " + Headers.IDEMPOTENCY_KEY + " must be 1 to 200 ASCII characters, such as a UUID.");
        }
        headers = Map.of(
                Headers.IDEMPOTENCY_KEY,
                key,
                Headers.REQUEST_DIGEST,
                SourceFile.of("", Json.write(content)).sha256());
        return true;
    }

    Map<String, String> headers() {
        return headers;
    }
}

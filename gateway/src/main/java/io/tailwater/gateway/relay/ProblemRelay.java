package io.tailwater.gateway.relay;

import io.tailwater.kit.web.ProblemException;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/** Makes a data service's problem reply the gateway's own. */
public class ProblemRelay implements ResponseExceptionMapper<ProblemException> {
    @Override
    public ProblemException toThrowable(Response reply) {
        return ProblemException.from(reply);
    }
}

package io.tailwater.gateway;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Sends a browser to the interactive description of the API. */
@Path("/")
public class FrontPage {
    @GET
    @PermitAll
    @Operation(hidden = true)
    public Response open() {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "/api/docs/")
                .build();
    }
}

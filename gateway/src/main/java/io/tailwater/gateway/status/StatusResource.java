package io.tailwater.gateway.status;

import io.tailwater.contracts.PlatformStatus;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The one route that needs no token. */
@Path("/api/v1/status")
@Tag(name = "Status")
public class StatusResource {
    private final Readiness readiness;

    StatusResource(Readiness readiness) {
        this.readiness = readiness;
    }

    @GET
    @PermitAll
    @Operation(summary = "200 once a run can be served, else 503 with the parts that are not ready")
    public RestResponse<PlatformStatus> getStatus() {
        PlatformStatus status = readiness.status();
        return RestResponse.status(
                status.ready() ? RestResponse.Status.OK : RestResponse.Status.SERVICE_UNAVAILABLE, status);
    }
}

package io.tailwater.gateway.relay;

import io.tailwater.contracts.AuditView;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Reads hydrology-service's part of the audit log as the user. */
@Path("/audit")
@RegisterRestClient(configKey = "hydrology")
@RegisterClientHeaders(CallerHeaders.class)
@RegisterProvider(ProblemRelay.class)
public interface HydrologyAuditClient {
    @GET
    List<AuditView> audit(@RestQuery String before, @RestQuery int count);
}

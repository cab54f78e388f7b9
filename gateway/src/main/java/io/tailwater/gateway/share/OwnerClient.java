package io.tailwater.gateway.share;

import io.tailwater.contracts.FitInputs;
import io.tailwater.gateway.relay.ProblemRelay;
import io.tailwater.table.SourceFile;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Reads from demography-service as a viewer of a shared study's owner. */
@RegisterRestClient(configKey = "demography")
@RegisterProvider(ProblemRelay.class)
public interface OwnerClient {
    @GET
    @Path("/studies/{id}/file")
    SourceFile studyFile(@HeaderParam("Authorization") String authorization, UUID id, @RestQuery int version);

    @GET
    @Path("/runs/{id}/inputs")
    FitInputs runInputs(@HeaderParam("Authorization") String authorization, UUID id);
}

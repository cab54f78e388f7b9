package io.tailwater.gateway.relay;

import io.tailwater.contracts.ForecastView;
import io.tailwater.contracts.Page;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Asks demography-service, as the user, for a study's kept forecasts. */
@RegisterRestClient(configKey = "demography")
@RegisterClientHeaders(CallerHeaders.class)
@RegisterProvider(ProblemRelay.class)
public interface ForecastClient {
    @GET
    @Path("/studies/{id}/forecasts")
    Page<ForecastView> list(UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit);
}

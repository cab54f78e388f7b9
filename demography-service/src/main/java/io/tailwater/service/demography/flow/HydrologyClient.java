package io.tailwater.service.demography.flow;

import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import io.tailwater.contracts.GaugeDays;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.Headers;
import io.tailwater.contracts.MetricsRequest;
import io.tailwater.kit.web.ProblemException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jspecify.annotations.Nullable;

/** Calls hydrology-service. A refit has no user behind it, so this service shows a token of its own. */
@RegisterRestClient(configKey = "hydrology")
@RegisterClientHeaders(ServiceHeaders.class)
public interface HydrologyClient {
    @POST
    @Path("/gauges/{gauge}/metrics")
    GaugeMetrics metrics(
            @HeaderParam(Headers.AGENCY) String encodedAgency,
            @HeaderParam(Headers.TRACE) String traceId,
            @PathParam("gauge") String gauge,
            MetricsRequest request);

    @GET
    @Path("/gauges/{gauge}/days")
    GaugeDays days(
            @HeaderParam(Headers.AGENCY) String encodedAgency,
            @HeaderParam(Headers.TRACE) String traceId,
            @PathParam("gauge") String gauge,
            @QueryParam("revision") @Nullable String revision);

    @ClientExceptionMapper
    static RuntimeException problem(Response reply) {
        return ProblemException.from(reply);
    }
}

package io.tailwater.gateway.relay;

import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.UploadReceipt;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Calls hydrology-service as the user. */
@Path("/gauges")
@RegisterRestClient(configKey = "hydrology")
@RegisterClientHeaders(CallerHeaders.class)
@RegisterProvider(ProblemRelay.class)
public interface HydrologyClient {
    @GET
    Page<GaugeView> list(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit);

    @GET
    @Path("{gauge}")
    GaugeView get(String gauge);

    @GET
    @Path("{gauge}/discharge")
    @Produces("text/csv")
    String discharge(String gauge, @RestQuery @Nullable String revision);

    @POST
    @Path("{gauge}/discharge")
    UploadReceipt upload(String gauge, DischargeUpload upload);
}

package io.tailwater.service.hydrology.gauge;

import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.MetricsRequest;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.UploadReceipt;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that the gateway and demography-service call. */
@Path("/gauges")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class GaugeResource {
    private final Caller caller;
    private final Gauges gauges;
    private final GaugeRecords records;

    GaugeResource(Caller caller, Gauges gauges, GaugeRecords records) {
        this.caller = caller;
        this.gauges = gauges;
        this.records = records;
    }

    @GET
    public Page<GaugeView> list(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return gauges.page(caller.origin().agency(), Paging.of(offset, limit));
    }

    @GET
    @Path("{gauge}")
    public GaugeView get(String gauge) {
        return gauges.required(caller.origin().agency(), new GaugeId(gauge)).view();
    }

    @GET
    @Path("{gauge}/discharge")
    @Produces("text/csv")
    public String discharge(String gauge, @RestQuery @Nullable String revision) {
        return records.csv(caller.origin(), new GaugeId(gauge), revision);
    }

    @POST
    @Path("{gauge}/discharge")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public UploadReceipt upload(String gauge, DischargeUpload upload) {
        return records.upload(caller.origin(), new GaugeId(gauge), upload);
    }

    @POST
    @Path("{gauge}/metrics")
    @RolesAllowed(Roles.SERVICE)
    public GaugeMetrics metrics(String gauge, MetricsRequest request) {
        return records.metrics(caller.origin(), new GaugeId(gauge), request);
    }
}

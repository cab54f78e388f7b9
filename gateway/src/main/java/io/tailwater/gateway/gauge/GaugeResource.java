package io.tailwater.gateway.gauge;

import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.UploadReceipt;
import io.tailwater.gateway.relay.HydrologyClient;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.hydrology.GaugeId;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The public routes of gauges. */
@Path("/api/v1/gauges")
@Tag(name = "Gauges")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class GaugeResource {
    private final HydrologyClient hydrology;

    GaugeResource(@RestClient HydrologyClient hydrology) {
        this.hydrology = hydrology;
    }

    @GET
    @Operation(summary = "List your agency's gauges")
    public Page<GaugeView> listGauges(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return hydrology.list(offset, limit);
    }

    @GET
    @Path("{gauge}")
    @Operation(summary = "Show a gauge's span and revision")
    public GaugeView getGauge(String gauge) {
        return hydrology.get(new GaugeId(gauge).value());
    }

    @GET
    @Path("{gauge}/discharge")
    @Produces("text/csv")
    @Operation(summary = "Download daily discharge in m3/s, as of a revision or the latest")
    public String downloadDischarge(String gauge, @RestQuery @Nullable String revision) {
        return hydrology.discharge(new GaugeId(gauge).value(), revision);
    }

    @POST
    @Path("{gauge}/discharge")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Upload daily discharge, and rerun the studies whose metrics it changes")
    public UploadReceipt uploadDischarge(
            String gauge, @RestForm @Nullable FileUpload file, @RestForm @Nullable String unit) {
        FlowUnit given = unit == null || unit.isBlank() ? null : FlowUnit.parse(unit);
        return hydrology.upload(
                new GaugeId(gauge).value(), new DischargeUpload(Transfers.required("file", file), given));
    }
}

package io.tailwater.gateway.share;

import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.RunView;
import io.tailwater.contracts.ShareView;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The public routes of what is shared with an agency. Without {@code run}, each takes the newest that succeeded. */
@Path("/api/v1/shared")
@Tag(name = "Sharing")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class SharedResource {
    private final Caller caller;
    private final Shares shares;
    private final SharedStudies studies;

    SharedResource(Caller caller, Shares shares, SharedStudies studies) {
        this.caller = caller;
        this.shares = shares;
        this.studies = studies;
    }

    @GET
    @Operation(summary = "List the studies that are shared with your agency")
    public Page<ShareView> listShared(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return shares.receivedBy(caller.origin().agency(), Paging.of(offset, limit));
    }

    @GET
    @Path("{id}/runs")
    @Operation(summary = "List a shared study's runs that succeeded, newest first")
    public Page<RunView> listSharedRuns(
            UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return studies.runs(id, Paging.of(offset, limit));
    }

    @GET
    @Path("{id}/result")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get the result document of a shared run")
    public String getSharedResult(UUID id, @RestQuery @Nullable UUID run) {
        return studies.result(studies.open(id, run));
    }

    @GET
    @Path("{id}/file")
    @Operation(summary = "Download the study file of a shared run")
    public Response downloadSharedStudy(UUID id, @RestQuery @Nullable UUID run) {
        return Transfers.download(studies.studyFile(studies.open(id, run)));
    }

    @GET
    @Path("{id}/parameters")
    @Operation(summary = "Download a study file with the fitted parameters as numbers")
    public Response downloadParameters(UUID id, @RestQuery @Nullable UUID run) {
        return Transfers.download(studies.parameters(studies.open(id, run), "", ""));
    }

    @POST
    @Path("{id}/copy")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @ResponseStatus(202)
    @Operation(
            summary = "Copy the fitted parameters into a study of your agency's, on one of its gauges, and start a run")
    public RunView copyParameters(
            UUID id,
            @RestQuery @Nullable UUID run,
            @RestQuery @DefaultValue("") String name,
            @RestQuery @DefaultValue("") String gauge) {
        return studies.copy(studies.open(id, run), name, gauge);
    }
}

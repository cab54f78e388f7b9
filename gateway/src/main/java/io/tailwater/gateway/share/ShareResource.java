package io.tailwater.gateway.share;

import io.tailwater.InputException;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.ShareView;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The public routes with which an agency shares its studies. */
@Path("/api/v1/shares")
@Tag(name = "Sharing")
@RolesAllowed(Roles.ADMIN)
public class ShareResource {
    private final Caller caller;
    private final Shares shares;
    private final DemographyClient demography;

    ShareResource(Caller caller, Shares shares, @RestClient DemographyClient demography) {
        this.caller = caller;
        this.shares = shares;
        this.demography = demography;
    }

    @GET
    @Operation(summary = "List what your agency shares with others")
    public Page<ShareView> listShares(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return shares.givenBy(caller.origin().agency(), Paging.of(offset, limit));
    }

    @POST
    @Operation(summary = "Let another agency read a study and its results, without its survey")
    public ShareView shareStudy(
            @RestQuery("study_id") @Nullable UUID studyId, @RestQuery @DefaultValue("") String agency) {
        if (studyId == null) {
            throw new InputException("study_id is missing. It is the id of the study to share.");
        }
        return shares.give(caller.origin(), demography.get(studyId), agency);
    }

    @POST
    @Path("{id}/revoke")
    @Operation(summary = "Take a share back")
    public ShareView revokeShare(UUID id) {
        return shares.revoke(caller.origin(), id);
    }
}

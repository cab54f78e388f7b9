package io.tailwater.gateway.study;

import io.tailwater.contracts.Roles;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.Transfers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The public route of surveys. */
@Path("/api/v1/surveys")
@Tag(name = "Studies")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class SurveyResource {
    private final DemographyClient demography;

    SurveyResource(@RestClient DemographyClient demography) {
        this.demography = demography;
    }

    @GET
    @Path("{id}/file")
    @Operation(summary = "Download a fish table as it was uploaded")
    public Response downloadSurvey(UUID id) {
        return Transfers.download(demography.surveyFile(id));
    }
}

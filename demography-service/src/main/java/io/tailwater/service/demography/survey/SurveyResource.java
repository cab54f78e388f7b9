package io.tailwater.service.demography.survey;

import io.tailwater.contracts.Roles;
import io.tailwater.kit.access.Caller;
import io.tailwater.table.SourceFile;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;

/** The survey route that the gateway calls. */
@Path("/surveys")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class SurveyResource {
    private final Caller caller;
    private final Surveys surveys;

    SurveyResource(Caller caller, Surveys surveys) {
        this.caller = caller;
        this.surveys = surveys;
    }

    @GET
    @Path("{id}/file")
    public SourceFile file(UUID id) {
        return surveys.file(caller.origin().agency(), id);
    }
}

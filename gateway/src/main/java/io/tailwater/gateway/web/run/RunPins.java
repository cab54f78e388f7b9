package io.tailwater.gateway.web.run;

import io.tailwater.contracts.Roles;
import io.tailwater.gateway.run.Dispatcher;
import io.tailwater.gateway.web.shell.Pages;
import io.tailwater.kit.access.Caller;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;

/** The button that keeps a rerun from being pruned. */
@Path("/runs/{id}")
@RolesAllowed({Roles.ANALYST, Roles.ADMIN})
public class RunPins {
    private final Caller caller;
    private final Dispatcher dispatcher;

    RunPins(Caller caller, Dispatcher dispatcher) {
        this.caller = caller;
        this.dispatcher = dispatcher;
    }

    @POST
    @Path("{action: pin|unpin}")
    public Response pin(UUID id, String action) {
        dispatcher.pin(caller.origin(), id, action.equals("pin"));
        return Pages.refresh();
    }
}

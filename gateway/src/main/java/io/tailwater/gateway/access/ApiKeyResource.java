package io.tailwater.gateway.access;

import io.tailwater.contracts.ApiKeyView;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The public routes of API keys. */
@Path("/api/v1/keys")
@Tag(name = "Administration")
@RolesAllowed(Roles.ADMIN)
public class ApiKeyResource {
    private final Caller caller;
    private final ApiKeys keys;

    ApiKeyResource(Caller caller, ApiKeys keys) {
        this.caller = caller;
        this.keys = keys;
    }

    @GET
    @Operation(summary = "List your agency's API keys, newest first")
    public Page<ApiKeyView> listKeys(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return keys.page(caller.origin().agency(), Paging.of(offset, limit));
    }

    @POST
    @Operation(summary = "Make an API key for a viewer or an analyst; its token is shown this once")
    public ApiKeyView createKey(
            @RestQuery @DefaultValue("") String name,
            @RestQuery @DefaultValue(Roles.VIEWER) String role,
            @RestQuery @Nullable String days) {
        return keys.create(caller.origin(), name, role, days);
    }

    @POST
    @Path("{id}/revoke")
    @Operation(summary = "Revoke an API key")
    public ApiKeyView revokeKey(UUID id) {
        return keys.revoke(caller.origin(), id);
    }
}

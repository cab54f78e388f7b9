package io.tailwater.gateway.access;

import io.tailwater.contracts.AuditView;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.kit.web.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The public route of the audit log. */
@Path("/api/v1/audit")
@Tag(name = "Administration")
@RolesAllowed(Roles.ADMIN)
public class AuditResource {
    private final AuditTrail trail;

    AuditResource(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @Operation(summary = "List the changes to your agency's data, shares and keys, newest first")
    public Page<AuditView> listChanges(
            @RestQuery @Nullable String before, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return trail.page(before, Paging.of(offset, limit));
    }
}

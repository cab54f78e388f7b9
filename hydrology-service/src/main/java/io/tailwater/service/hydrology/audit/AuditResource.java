package io.tailwater.service.hydrology.audit;

import io.tailwater.contracts.AuditView;
import io.tailwater.contracts.Roles;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

/** Gives the gateway this service's part of the audit log. */
@Path("/audit")
@RolesAllowed(Roles.ADMIN)
public class AuditResource {
    private final Caller caller;
    private final AuditLog audit;

    AuditResource(Caller caller, AuditLog audit) {
        this.caller = caller;
        this.audit = audit;
    }

    @GET
    public List<AuditView> list(@RestQuery Instant before, @RestQuery int count) {
        return audit.before(caller.origin().agency(), before, count);
    }
}

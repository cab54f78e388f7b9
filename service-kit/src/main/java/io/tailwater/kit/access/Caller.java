package io.tailwater.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.tailwater.Wording;
import io.tailwater.contracts.Headers;
import io.tailwater.contracts.Roles;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.report.Json;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Who made the request at hand, by its verified token. */
@RequestScoped
public class Caller {
    private static final Pattern TRACE_ID = Pattern.compile("[0-9a-f]{32}");

    private final SecurityIdentity identity;
    private final HttpHeaders headers;
    private final Scope.Known known;
    private final InnerTokens inner;
    private final String agencyClaim;
    private final boolean hasProvider;
    private @Nullable Origin origin;

    Caller(
            SecurityIdentity identity,
            HttpHeaders headers,
            Scope.Known known,
            InnerTokens inner,
            @ConfigProperty(name = "tailwater.agency-claim", defaultValue = Roles.AGENCY_CLAIM) String agencyClaim,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> provider) {
        this.identity = identity;
        this.headers = headers;
        this.known = known;
        this.inner = inner;
        this.agencyClaim = agencyClaim;
        this.hasProvider = provider.isPresent();
    }

    /** From the first call on, the database shows this request the agency's rows. */
    public Origin origin() {
        if (origin == null) {
            Grant grant = ownGrant().orElseGet(this::grantOfClaims);
            known.set(grant);
            origin = new Origin(grant.agency(), traceId());
            MDC.put(Origin.LOG_KEY, origin.traceId());
        }
        return origin;
    }

    /** The request's own credentials, to pass on to a service that checks them again. */
    public String authorization() {
        return ownGrant().map(inner::authorization).orElseGet(() -> "Bearer " + accessToken());
    }

    private Optional<Grant> ownGrant() {
        return Optional.ofNullable(identity.<Grant>getAttribute(OwnTokenMechanism.GRANT));
    }

    private String accessToken() {
        return identity.getCredential(AccessTokenCredential.class).getToken();
    }

    private Grant grantOfClaims() {
        // A provider's groups are not this platform's to control, so one that is named "service" confers nothing.
        String agency = identity.hasRole(Roles.SERVICE) && !hasProvider
                ? URLDecoder.decode(Objects.toString(headers.getHeaderString(Headers.AGENCY), ""), UTF_8)
                : claimedAgency();
        if (!Roles.isAgencyName(agency)) {
            throw new ProblemException(403, "The token names no agency. It needs a claim \"" + agencyClaim + "\".");
        }
        return new Grant(
                Wording.printable(Objects.toString(identity.getPrincipal().getName(), "")),
                agency,
                String.join(" ", identity.getRoles()));
    }

    /** The claim of that name or path, if it is one text. The token's signature has been verified by now. */
    private String claimedAgency() {
        String[] parts = accessToken().split("\\.", -1);
        if (parts.length != 3) {
            return "";
        }
        JsonNode claims = Json.read(new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8), JsonNode.class);
        JsonNode claim = claims.has(agencyClaim) ? claims.get(agencyClaim) : claims.at("/" + agencyClaim);
        JsonNode one = claim.isArray() && claim.size() == 1 ? claim.get(0) : claim;
        return one.isTextual() ? one.asText() : "";
    }

    private String traceId() {
        String given = headers.getHeaderString(Headers.TRACE);
        return given != null && TRACE_ID.matcher(given).matches() ? given : Origin.newTraceId();
    }
}

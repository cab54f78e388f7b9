package io.tailwater.gateway.access;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.AuditView;
import io.tailwater.contracts.Page;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.HydrologyAuditClient;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.audit.AuditLog;
import io.tailwater.kit.web.Paging;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** The whole audit log of the caller's agency, merged from the three services that keep a part. */
@ApplicationScoped
public class AuditTrail {
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    private final Caller caller;
    private final AuditLog own;
    private final HydrologyAuditClient hydrology;
    private final DemographyClient demography;

    AuditTrail(
            Caller caller,
            AuditLog own,
            @RestClient HydrologyAuditClient hydrology,
            @RestClient DemographyClient demography) {
        this.caller = caller;
        this.own = own;
        this.hydrology = hydrology;
        this.demography = demography;
    }

    /** Newest first, from before a time if one is given. */
    public Page<AuditView> page(@Nullable String before, Paging paging) {
        int end = paging.offset() + paging.limit();
        if (end > AuditLog.DEEPEST) {
            throw new InputException("offset and limit reach past " + Wording.count(AuditLog.DEEPEST, "change")
                    + ". Use before to go further back.");
        }
        Instant time = time(before);
        List<AuditView> merged = Stream.of(
                        own.before(caller.origin().agency(), time, end + 1),
                        hydrology.audit(time.toString(), end + 1),
                        demography.audit(time.toString(), end + 1))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(AuditView::createdAt).reversed())
                .toList();
        return new Page<>(
                merged.stream().skip(paging.offset()).limit(paging.limit()).toList(), merged.size() > end ? end : null);
    }

    private static Instant time(@Nullable String text) {
        try {
            Instant time = text == null || text.isBlank() ? END_OF_TIME : Instant.parse(text.strip());
            return time.isBefore(Instant.EPOCH) ? Instant.EPOCH : Collections.min(List.of(time, END_OF_TIME));
        } catch (DateTimeException e) {
            throw new InputException("before is " + Wording.quote(String.valueOf(text))
                    + ". It must be a time such as 2026-10-01T00:00:00Z.");
        }
    }
}

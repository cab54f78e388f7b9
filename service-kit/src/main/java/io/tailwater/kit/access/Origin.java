package io.tailwater.kit.access;

import io.tailwater.contracts.Envelope;
import java.time.Instant;

/** Whose behalf some work is on, and the trace that it is part of. Every query and every message takes one. */
public record Origin(String agency, String traceId) {
    /** The name of the trace id in the logging context. */
    public static final String LOG_KEY = "trace_id";

    public static String newTraceId() {
        return TraceIds.beginningAt(Instant.now());
    }

    public static Origin of(Envelope<?> message) {
        return new Origin(message.agency(), message.traceId());
    }
}

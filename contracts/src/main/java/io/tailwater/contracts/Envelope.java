package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import io.tailwater.report.Json;

/**
 * What goes on a topic: a message with the version of its format, its agency, and the trace that it is part of.
 *
 * @param version raised only by a change that an older reader would misread; added fields keep it
 */
public record Envelope<T>(int version, String agency, String traceId, T payload) {
    private static final int VERSION = 1;

    public Envelope {
        if (version != VERSION) {
            throw new IllegalArgumentException("Message version " + version + " is not known");
        }
        requireNonNull(agency, "agency");
        requireNonNull(traceId, "trace_id");
        requireNonNull(payload, "payload");
    }

    public static <T> Envelope<T> of(String agency, String traceId, T payload) {
        return new Envelope<>(VERSION, agency, traceId, payload);
    }

    /** Reads a message; one that is not of this kind is an {@link IllegalArgumentException}. */
    public static <T> Envelope<T> read(String json, Class<T> payloadType) {
        Envelope<?> read = Json.read(json, Envelope.class, payloadType);
        return of(read.agency(), read.traceId(), payloadType.cast(read.payload()));
    }

    /** The next message of the same agency and trace. */
    public <R> Envelope<R> followedBy(R next) {
        return of(agency, traceId, next);
    }

    public String toJson() {
        return Json.write(this);
    }
}

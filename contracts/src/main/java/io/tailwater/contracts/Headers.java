package io.tailwater.contracts;

/** The HTTP headers that the services pass to each other. */
public final class Headers {
    /** The agency that a service is acting for. It counts only beside a token with {@link Roles#SERVICE}. */
    public static final String AGENCY = "Tailwater-Agency";
    /** The id that follows a request through calls, messages and logs. */
    public static final String TRACE = "Tailwater-Trace-Id";

    /** A client's name for one submission, under which repeating it makes no second run. */
    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    /** The gateway's digest of what a request with an idempotency key asks for. */
    public static final String REQUEST_DIGEST = "Tailwater-Request-Digest";

    private Headers() {}
}

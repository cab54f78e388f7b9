package io.tailwater.usgs;

import java.net.http.HttpHeaders;
import java.util.OptionalLong;
import java.util.concurrent.atomic.LongAdder;

/** How much one client has asked of USGS, and what USGS last said was left of the hour's quota. */
public final class Usage {
    private final LongAdder requests = new LongAdder();
    private volatile OptionalLong quotaLeft = OptionalLong.empty();

    Usage() {}

    /** Every page, retry and redirect counts. */
    public long requests() {
        return requests.sum();
    }

    /** Empty until a reply has told. */
    public OptionalLong quotaLeft() {
        return quotaLeft;
    }

    void countRequest() {
        requests.increment();
    }

    void note(HttpHeaders reply) {
        reply.firstValue("X-RateLimit-Remaining")
                .map(String::strip)
                .filter(left -> left.matches("\\d{1,18}"))
                .ifPresent(left -> quotaLeft = OptionalLong.of(Long.parseLong(left)));
    }
}

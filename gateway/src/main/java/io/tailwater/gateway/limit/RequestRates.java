package io.tailwater.gateway.limit;

import java.util.HashMap;
import java.util.Map;

/** A bucket for each agency, which fills at a steady rate and holds some seconds' worth for a burst. */
final class RequestRates {
    private static final int BURST_SECONDS = 10;
    private static final long SECOND_NANOS = 1_000_000_000;

    private final long nanosPerRequest;
    private final Map<String, Long> fullAtNanos = new HashMap<>();

    RequestRates(long perSecond) {
        nanosPerRequest = SECOND_NANOS / perSecond;
    }

    /** Counts a request that is made now, unless the agency's bucket is empty. */
    synchronized boolean allows(String agency, long nowNanos) {
        long owed = Math.max(0, fullAtNanos.getOrDefault(agency, nowNanos) - nowNanos) + nanosPerRequest;
        if (owed > BURST_SECONDS * SECOND_NANOS) {
            return false;
        }
        fullAtNanos.put(agency, nowNanos + owed);
        return true;
    }
}

package io.tailwater.kit.web;

import java.time.Duration;

/**
 * The former name of {@link ConcurrencyLimit}.
 *
 * @deprecated use {@link ConcurrencyLimit}
 */
@Deprecated
public final class Seats {
    private final ConcurrencyLimit limit;

    public Seats(String what, int total, Duration longestWait) {
        limit = new ConcurrencyLimit(what, total, longestWait);
    }

    public void take(String agency) {
        limit.enter(agency);
    }

    public void leave(String agency) {
        limit.leave(agency);
    }
}

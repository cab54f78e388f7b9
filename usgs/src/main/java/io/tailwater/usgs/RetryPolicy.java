package io.tailwater.usgs;

import java.time.Duration;

/**
 * How long a client waits for USGS, and how long it pauses before it tries again.
 *
 * @param reply for one whole reply
 * @param query for all the pages and tries of a query
 * @param firstPause before the second try; it doubles for the third
 * @param longestPause the longest Retry-After that is slept through; a longer one is reported
 */
record RetryPolicy(Duration reply, Duration query, Duration firstPause, Duration longestPause) {
    static final RetryPolicy USUAL = new RetryPolicy(
            Duration.ofSeconds(90), Duration.ofMinutes(4), Duration.ofSeconds(1), Duration.ofSeconds(20));
}

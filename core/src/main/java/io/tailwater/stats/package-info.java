/**
 * Statistics that know nothing of fish or rivers: regressions, model searches, tests, and sums and histograms that
 * merge exactly.
 *
 * <p>May use: {@code io.tailwater}.
 */
package io.tailwater.stats;

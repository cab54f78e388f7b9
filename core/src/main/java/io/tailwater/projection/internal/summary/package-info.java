/**
 * Runs a scenario's blocks and tallies them in a form that merges exactly, and reads the results and the comparison
 * with the baseline from those tallies.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code projection}, {@code projection.internal.draws},
 * {@code projection.internal.kernel}, {@code projection.internal.loop}, {@code projection.internal.population},
 * {@code projection.internal.year}, {@code stats}.
 */
package io.tailwater.projection.internal.summary;

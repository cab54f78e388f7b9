/**
 * The two loops that take replicates from year to year: one runs any list of processes, and the other joins those of
 * the papers' model into one fast pass.
 *
 * <p>May use: {@code projection}, {@code projection.internal.draws}, {@code projection.internal.kernel},
 * {@code projection.internal.population}, {@code projection.internal.year}.
 */
package io.tailwater.projection.internal.loop;

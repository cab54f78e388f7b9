/**
 * Reads what a field table says of its samples: their places and times, their order, and which caught nothing.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code table}, {@code workbench},
 * {@code workbench.internal.input}.
 */
package io.tailwater.workbench.internal.sampling;

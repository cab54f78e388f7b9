/**
 * Declares the analyses of growth: curves of length, weight and eggs, and comparisons of means and lines.
 *
 * <p>May use: {@code demography}, {@code demography.growth}, {@code display}, {@code io.tailwater}, {@code stats},
 * {@code table}, {@code workbench}, {@code workbench.internal.exhibit}, {@code workbench.internal.input}.
 */
package io.tailwater.workbench.internal.growth;

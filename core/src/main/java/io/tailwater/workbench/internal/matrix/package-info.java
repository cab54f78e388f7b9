/**
 * Declares the analyses of life tables and projection matrices, viability among them.
 *
 * <p>May use: {@code demography}, {@code demography.fishery}, {@code demography.viability}, {@code display},
 * {@code io.tailwater}, {@code table}, {@code workbench}, {@code workbench.internal.exhibit},
 * {@code workbench.internal.input}.
 */
package io.tailwater.workbench.internal.matrix;

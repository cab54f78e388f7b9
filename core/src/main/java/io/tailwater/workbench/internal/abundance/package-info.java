/**
 * Declares the analyses of abundance: mark and recapture, removal, depletion and density.
 *
 * <p>May use: {@code demography}, {@code demography.abundance}, {@code display}, {@code io.tailwater}, {@code report},
 * {@code stats}, {@code table}, {@code workbench}, {@code workbench.internal.exhibit},
 * {@code workbench.internal.input}, {@code workbench.internal.sampling}.
 */
package io.tailwater.workbench.internal.abundance;

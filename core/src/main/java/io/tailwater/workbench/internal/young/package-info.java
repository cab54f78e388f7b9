/**
 * Declares the analyses of age-0 fish: daily rings, hatch dates, and growth by site and flow.
 *
 * <p>May use: {@code demography}, {@code demography.young}, {@code display}, {@code hydrology}, {@code io.tailwater},
 * {@code stats}, {@code table}, {@code workbench}, {@code workbench.internal.exhibit},
 * {@code workbench.internal.input}.
 */
package io.tailwater.workbench.internal.young;

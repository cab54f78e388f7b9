/**
 * Estimates how many fish there are: by mark and recapture, removal, depletion or density.
 *
 * <p>May use: {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.abundance;

/**
 * Age-0 fish, aged in days by their otoliths: the check of daily rings, hatch dates, and growth by site and flow.
 *
 * <p>May use: {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.young;

/**
 * Small pieces behind hydrology's promised types: runs of dates, percentiles, and the options of a flow analysis as
 * text.
 *
 * <p>May use: {@code hydrology}, {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.hydrology.internal;

/**
 * Life tables and Leslie models of rare species, and a population's fate over a range of one vital rate.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.viability;

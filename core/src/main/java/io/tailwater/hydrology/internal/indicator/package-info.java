/**
 * The arithmetic of the indicators: finds the pulses and flow components of a record, and measures a season of it.
 *
 * <p>May use: {@code hydrology}, {@code hydrology.internal}.
 */
package io.tailwater.hydrology.internal.indicator;

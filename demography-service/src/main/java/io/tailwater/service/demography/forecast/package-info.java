/**
 * Keeps the forecasts that fits make, and scores each when its survey arrives.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}.
 */
package io.tailwater.service.demography.forecast;

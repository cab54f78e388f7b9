/**
 * Lets a few fits and analyses run at a time, each for a limited time.
 *
 * <p>May use: {@code core}, {@code service-kit}.
 */
package io.tailwater.service.demography.load;

/**
 * Fits and ranks curves of length by age, and of weight or eggs by length, with offsets for groups and bootstrap
 * limits.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.growth;

/**
 * Arithmetic and random numbers for many replicates side by side, in plain loops or with the vector API. Both give the
 * same digits.
 *
 * <p>May use: {@code demography}, {@code projection}, {@code stats}.
 */
package io.tailwater.projection.internal.kernel;

/**
 * A fished stock: size structure, condition, maturity, exploitation from tags, and yield and spawning potential under
 * length limits.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.fishery;

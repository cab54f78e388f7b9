/**
 * Times the science in one process: the JMH benchmarks, and Tailwater's side of {@code benchmarks/compare}.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.benchmarks;

/**
 * Gives fish their ages: the consensus, precision and bias of readers, age-length keys, and classes by length.
 *
 * <p>May use: {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.age;

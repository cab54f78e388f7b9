/**
 * Declares the analyses of ages: consensus, precision, keys and classes by length.
 *
 * <p>May use: {@code demography}, {@code demography.age}, {@code display}, {@code io.tailwater}, {@code stats},
 * {@code table}, {@code workbench}, {@code workbench.internal.exhibit}, {@code workbench.internal.input}.
 */
package io.tailwater.workbench.internal.age;

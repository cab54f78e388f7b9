/**
 * Estimators of total and natural mortality other than the catch curve by age, and stock-recruit curves.
 *
 * <p>May use: {@code demography}, {@code io.tailwater}, {@code stats}.
 */
package io.tailwater.demography.mortality;

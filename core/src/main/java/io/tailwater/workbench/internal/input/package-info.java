/**
 * Reads what analyses of several subjects are given: the text of a setting, and a table's columns, counts and strata.
 *
 * <p>May use: {@code demography}, {@code display}, {@code io.tailwater}, {@code stats}, {@code table},
 * {@code workbench}.
 */
package io.tailwater.workbench.internal.input;

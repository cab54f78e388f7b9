/**
 * The sheets, charts and remarks that analyses of several subjects share.
 *
 * <p>May use: {@code display}, {@code io.tailwater}, {@code stats}, {@code workbench}.
 */
package io.tailwater.workbench.internal.exhibit;

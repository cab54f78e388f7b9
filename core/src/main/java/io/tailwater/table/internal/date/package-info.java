/**
 * The ways in which tables write dates and times, and how a whole column settles what one cell leaves open.
 *
 * <p>May use: {@code io.tailwater}.
 */
package io.tailwater.table.internal.date;

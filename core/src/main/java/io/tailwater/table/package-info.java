/**
 * Reads a user's CSV, USGS RDB or Excel file into a table whose columns give text, numbers and dates, and whose errors
 * name the row and column.
 *
 * <p>May use: {@code io.tailwater}, {@code table.internal.date}.
 */
package io.tailwater.table;

package io.tailwater.table;

import java.util.List;

/**
 * What was understood of one file.
 *
 * @param columns those that were read, in the order in which they were asked for
 * @param rows the rows of data; in a wide table, its cells of data
 * @param interpretations sentences on whatever was not taken at face value, such as a code read as no value
 */
public record ReadingSummary(
        String file,
        List<UsedColumn> columns,
        int rows,
        int rowsUsed,
        List<LeftOut> leftOut,
        List<String> interpretations) {

    /**
     * A column that was read.
     *
     * @param role what it was taken for, such as "length"
     * @param unit that of its numbers in the file; "" if they have none
     */
    public record UsedColumn(String heading, String role, String unit) {}

    /**
     * The rows that were left out for one reason.
     *
     * @param firstRows up to 20 of them, as a spreadsheet would number them
     */
    public record LeftOut(String reason, int rows, List<Integer> firstRows) {}
}

package io.tailwater.table;

import io.tailwater.Wording;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    public record UsedColumn(String heading, String role, String unit) {
        private String inWords() {
            return Wording.quote(heading) + " (" + role
                    + (unit.isEmpty() ? "" : ", in " + (unit.equals("in") ? "inches" : unit)) + ")";
        }
    }

    /**
     * The rows that were left out for one reason.
     *
     * @param firstRows up to 20 of them, as a spreadsheet would number them
     */
    public record LeftOut(String reason, int rows, List<Integer> firstRows) {
        private String inWords() {
            String numbers = firstRows.stream().map(String::valueOf).collect(Collectors.joining(", "));
            return Wording.count(rows, "row") + " left out: " + reason + " ("
                    + (firstRows.size() == 1 ? "row " : "rows ") + numbers
                    + (firstRows.size() == ReadingLog.ROWS_LISTED && rows > firstRows.size() ? " and more" : "") + ").";
        }
    }

    /** The same as one paragraph. */
    public String inWords() {
        String used = "Read from " + file + ": "
                + (rowsUsed == rows ? "" : String.format(Locale.ROOT, "%,d of ", rowsUsed)) + Wording.count(rows, "row")
                + (columns.isEmpty()
                        ? ""
                        : columns.stream().map(UsedColumn::inWords).collect(Collectors.joining(", ", ", of ", "")))
                + ".";
        return Stream.of(Stream.of(used), leftOut.stream().map(LeftOut::inWords), interpretations.stream())
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "));
    }
}

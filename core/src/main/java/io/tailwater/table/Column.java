package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.Wording;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a table, read as text, numbers or dates. */
public final class Column {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", ".", "-", "--");

    private final Table table;
    private final int index;
    private final Heading heading;
    private @Nullable NumberStyle numbers;
    private @Nullable DateStyle dates;

    Column(Table table, int index, Heading heading) {
        this.table = table;
        this.index = index;
        this.heading = heading;
    }

    public Heading heading() {
        return heading;
    }

    public String name() {
        return heading.text();
    }

    public String file() {
        return table.file();
    }

    public int rowNumber(int row) {
        return table.rowNumber(row);
    }

    public String text(int row) {
        return table.cell(row, index);
    }

    /** Whether the cell is empty, or holds a usual mark for no value such as NA. */
    public boolean isMissing(int row) {
        return MISSING.contains(text(row).toLowerCase(Locale.ROOT));
    }

    /** The cell's number, or NaN if it is missing. Anything else is an error that ends with {@code advice}. */
    public double number(int row, String advice) {
        if (isStoredNumber(row)) {
            return Double.parseDouble(text(row));
        }
        if (isMissing(row)) {
            return Double.NaN;
        }
        if (numbers == null) {
            numbers = NumberStyle.of(texts(), table.separator());
        }
        try {
            return numbers.parse(text(row));
        } catch (InputException e) {
            throw error(row, e.getMessage() + " " + advice);
        }
    }

    /** The cell's date. A time of day after it is passed over. */
    public LocalDate date(int row) {
        if (dates == null) {
            dates = DateStyle.of(texts());
        }
        try {
            return dates.parse(text(row));
        } catch (InputException e) {
            throw error(row, e.getMessage() + " Write dates as 2024-01-31.");
        }
    }

    /** An error that names the file, row and column, and quotes the cell ahead of {@code fault}. */
    public InputException error(int row, String fault) {
        return InputException.within(
                table.file(),
                "row " + table.rowNumber(row) + ", column " + Wording.quote(table.headingAbove(row, index)),
                Wording.quote(text(row)) + " " + fault);
    }

    boolean isStoredNumber(int row) {
        return table.isStoredNumber(row, index);
    }

    private Stream<String> texts() {
        return IntStream.range(0, table.rows())
                .filter(row -> !isStoredNumber(row))
                .mapToObj(this::text);
    }
}

package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The one reader of tables: CSV with any usual separator, and USGS RDB. It passes over comments, titles, empty rows,
 * RDB's row of widths and a closing row of totals, and joins a row of units to the header.
 */
public final class TableReader {
    private static final int MAX_COLUMNS = 1_000;
    private static final int MAX_ROWS = 1_500_000;
    private static final int MAX_CELLS = 20_000_000;
    private static final Pattern RDB_WIDTH = Pattern.compile("\\d+[sdn]");
    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)-*|[(\\[].*[)\\]]|mm|cm|in|inch(es)?|k?g|lbs?|y(ea)?rs?|fish|cfs|cms|(ft|m)\\^?[3\u00b3]/s(ec)?|ft|m");

    private final String file;
    private final Layout layout;
    private final Predicate<Heading> isKnown;
    private final Consumer<String> notes;
    private final List<Table> tables = new ArrayList<>();
    private List<Heading> headings = List.of();
    private Cells cells = new Cells(0);
    /** The first row that reads like totals, until it is known whether more rows follow. */
    private List<String> held = List.of();

    private int heldRow;
    private int rowCount;
    private long cellCount;

    private TableReader(String file, Layout layout, Predicate<Heading> isKnown, Consumer<String> notes) {
        this.file = file;
        this.layout = layout;
        this.isKnown = isKnown;
        this.notes = notes;
    }

    /**
     * Reads a file that holds one table.
     *
     * @param isKnown tells the headings that the caller looks for, by which the header is told from a title
     * @param notes hears of whatever was assumed or passed over
     */
    public static Table read(SourceFile file, Predicate<Heading> isKnown, Consumer<String> notes) {
        List<Table> tables = readAll(file, isKnown, notes);
        if (tables.size() > 1) {
            throw new InputException(file.name() + ", row " + tables.get(1).rowNumber(0)
                    + ": a second table with other columns starts here. Keep one table in a file.");
        }
        return tables.get(0);
    }

    /** Reads a file in which a new header may start a new table, as in an RDB file of several sites. */
    public static List<Table> readAll(SourceFile file, Predicate<Heading> isKnown, Consumer<String> notes) {
        String text = file.text(notes);
        Layout layout = Layout.find(text, isKnown);
        if (layout == null) {
            throw new InputException(file.name() + ": the file has only comments, and no table.");
        }
        return new TableReader(file.name(), layout, isKnown, notes).parse(text);
    }

    private List<Table> parse(String text) {
        int row = layout.line();
        try (CSVParser parser = CSVParser.parse(text.substring(layout.offset()), Layout.format(layout.separator()))) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); row++) {
                take(row, withoutEmptyEnd(records.next()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ", row " + row + ": a quotation mark is opened and never closed.");
        }
        finishTable();
        if (tables.isEmpty()) {
            throw new InputException(file + ": there are no rows under the header in row " + layout.line() + ".");
        }
        return tables;
    }

    private void take(int row, List<String> values) {
        if (values.isEmpty() || (!headings.isEmpty() && isRemark(values))) {
            return;
        }
        if (headings.isEmpty() || isHeader(values)) {
            startTable(row, values);
        } else if (cells.rows() == 0 && isWidths(values)) {
            return;
        } else if (cells.rows() == 0 && values.stream().allMatch(UNIT.asMatchPredicate())) {
            headings = IntStream.range(0, headings.size())
                    .mapToObj(i -> new Heading(headings.get(i).text(), i < values.size() ? values.get(i) : ""))
                    .toList();
        } else {
            addUnlessTotals(row, values);
        }
    }

    /** A row whose only text starts with # is a comment too, unless the table has one column. */
    private boolean isRemark(List<String> values) {
        return Layout.isRemark(values.get(0))
                || (values.size() == 1 && headings.size() > 1 && values.get(0).startsWith("#"));
    }

    private boolean isHeader(List<String> values) {
        return values.get(0).equals(headings.get(0).text())
                && values.stream().anyMatch(value -> isKnown.test(new Heading(value, "")))
                && !values.get(0).isEmpty();
    }

    private void startTable(int row, List<String> names) {
        if (names.size() > MAX_COLUMNS) {
            throw new InputException(file + ", row " + row + ": a table may have "
                    + Wording.count(MAX_COLUMNS, "column") + ", and this has " + names.size() + ".");
        }
        if (!names.equals(headings.stream().map(Heading::text).toList())) {
            finishTable();
            headings = names.stream().map(name -> new Heading(name, "")).toList();
            cells = new Cells(names.size());
        }
    }

    /** Totals close a table, once. A word such as "Sum" in any other row is data: a season, perhaps. */
    private void addUnlessTotals(int row, List<String> values) {
        if (!held.isEmpty()) {
            addRow(heldRow, held);
            held = List.of();
        }
        if (heldRow == 0 && isTotals(values)) {
            held = values;
            heldRow = row;
        } else {
            addRow(row, values);
        }
    }

    private void addRow(int row, List<String> values) {
        if (values.size() > headings.size()) {
            throw new InputException(file + ", row " + row + ": there are " + values.size()
                    + " cells, but the header has "
                    + headings.size() + ". Give every column a heading, and put quotes round a value that holds a "
                    + (layout.separator() == ',' ? "comma." : "separator."));
        }
        cellCount += headings.size();
        if (++rowCount > MAX_ROWS || cellCount > MAX_CELLS) {
            throw new InputException(file + ": the table is over the limit of " + Wording.count(MAX_ROWS, "row")
                    + " or " + Wording.count(MAX_CELLS, "cell") + ".");
        }
        cells.add(row, values);
    }

    private void finishTable() {
        if (!held.isEmpty()) {
            notes.accept(file + ", row " + heldRow + ": a row of totals was left out.");
        }
        held = List.of();
        heldRow = 0;
        if (cells.rows() > 0) {
            tables.add(new Table(file, layout.separator(), headings, cells));
        }
    }

    /** RDB's row of column widths and types, such as "5s 15s 20d 14n", which may have gained or lost a column since. */
    private static boolean isWidths(List<String> values) {
        return 2 * values.stream().filter(RDB_WIDTH.asMatchPredicate()).count() > values.size();
    }

    private static boolean isTotals(List<String> values) {
        int first = 0;
        while (values.get(first).isEmpty()) {
            first++;
        }
        return TOTALS.contains(values.get(first).toLowerCase(Locale.ROOT).replace(":", ""));
    }

    private static List<String> withoutEmptyEnd(CSVRecord record) {
        List<String> values = new ArrayList<>(record.size());
        int end = 0;
        for (String value : record.values()) {
            values.add(value.strip());
            end = value.isBlank() ? end : values.size();
        }
        return values.subList(0, end);
    }
}

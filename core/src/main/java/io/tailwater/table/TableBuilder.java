package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.Limit;
import io.tailwater.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes tables of a file's rows, from its header on. It passes over comments, empty rows, RDB's row of widths and a
 * closing row of totals, and joins a row of units to the header.
 */
final class TableBuilder {
    /** How much of the limits a file has used, on all its sheets. */
    static final class Budget {
        private final long mostRows = Limit.ROWS.value();
        private int rows;
        private long cells;
        private long letters;

        void spend(String file, int width, Line line) {
            cells += width;
            for (String cell : line.cells()) {
                letters += cell.length();
            }
            if (++rows > mostRows || cells > MAX_CELLS) {
                throw new InputException(file + ": the table is over the limit of " + Wording.count(mostRows, "row")
                        + " or " + Wording.count(MAX_CELLS, "cell") + ".");
            }
            if (letters > MAX_LETTERS) {
                throw new InputException(
                        file + ": the table is over the limit of " + Wording.count(MAX_LETTERS, "character") + ".");
            }
        }
    }

    /** A workbook stores a text once however many cells show it, so its size does not bound this. */
    private static final int MAX_LETTERS = 64_000_000;

    static final int MAX_COLUMNS = 1_000;

    private static final int MAX_CELLS = 20_000_000;
    private static final Pattern RDB_WIDTH = Pattern.compile("\\d+[sdn]");
    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)-*|[(\\[].*[)\\]]|mm|cm|in|inch(es)?|k?g|lbs?|y(ea)?rs?|fish|cfs|cms|(ft|m)\\^?[3\u00b3]/s(ec)?|ft|m");

    private final String file;
    private final Layout layout;
    private final Predicate<Heading> isKnown;
    private final Budget budget;
    private final Consumer<String> notes;
    private final List<Table> tables = new ArrayList<>();
    private List<Heading> headings = List.of();
    private Cells cells = new Cells(0);
    /** The first row that reads like totals, until it is known whether more rows follow. */
    private @Nullable Line held;

    private boolean hadTotals;
    private boolean hadSideNotes;

    TableBuilder(String file, Layout layout, Predicate<Heading> isKnown, Budget budget, Consumer<String> notes) {
        this.file = file;
        this.layout = layout;
        this.isKnown = isKnown;
        this.budget = budget;
        this.notes = notes;
    }

    void take(Line whole) {
        Line line = withoutSideNotes(whole);
        List<String> values = line.cells();
        if (values.isEmpty() || (!headings.isEmpty() && isRemark(values))) {
            return;
        }
        if (headings.isEmpty() || isHeader(values)) {
            startTable(line.number(), values);
        } else if (cells.rows() == 0 && isWidths(values)) {
            return;
        } else if (cells.rows() == 0 && values.stream().allMatch(UNIT.asMatchPredicate())) {
            headings = IntStream.range(0, headings.size())
                    .mapToObj(i -> new Heading(headings.get(i).text(), i < values.size() ? values.get(i) : ""))
                    .toList();
        } else {
            addUnlessTotals(line);
        }
    }

    /** The tables, of which there is at least one, once every row was taken. */
    List<Table> tables() {
        finishTable();
        if (tables.isEmpty()) {
            throw new InputException(file + ": there are no rows under the header in row " + layout.line() + ".");
        }
        return tables;
    }

    /** On a worksheet, what stands to the right of the table cannot be the rest of a value with a comma in it. */
    private Line withoutSideNotes(Line line) {
        if (!layout.isSheet() || headings.isEmpty() || line.cells().size() <= headings.size()) {
            return line;
        }
        if (!hadSideNotes) {
            notes.accept(file + ", row " + line.number() + ": cells to the right of the last heading were left out.");
            hadSideNotes = true;
        }
        return line.cutTo(headings.size());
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
    private void addUnlessTotals(Line line) {
        if (held != null) {
            addRow(held);
            held = null;
        }
        if (!hadTotals && isTotals(line.cells())) {
            held = line;
            hadTotals = true;
        } else {
            addRow(line);
        }
    }

    private void addRow(Line line) {
        List<String> values = line.cells();
        if (values.size() > headings.size()) {
            throw new InputException(file + ", row " + line.number() + ": there are " + values.size()
                    + " cells, but the header has "
                    + headings.size() + ". Give every column a heading, and put quotes round a value that holds a "
                    + (layout.separator() == ',' ? "comma." : "separator."));
        }
        budget.spend(file, headings.size(), line);
        cells.add(line);
    }

    private void finishTable() {
        if (held != null) {
            notes.accept(file + ", row " + held.number() + ": a row of totals was left out.");
        }
        held = null;
        hadTotals = false;
        if (cells.rows() > 0) {
            tables.add(new Table(file, layout.separator(), headings, cells, notes));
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
}

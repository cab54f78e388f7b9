package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.Limit;
import io.tailwater.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes tables of a file's rows, from its header on. It passes over comments, empty rows, RDB's row of widths and a
 * footer, and joins further rows of the header to it.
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
    private static final int MOST_HEADER_ROWS = 5;

    private final String file;
    private final Layout layout;
    private final Predicate<Heading> isKnown;
    private final Budget budget;
    private final Consumer<String> notes;
    private final List<Table> tables = new ArrayList<>();
    private List<Heading> headings = List.of();
    private Cells cells = new Cells(0);
    /** The rows that the header was made of, which a long table may repeat. */
    private final List<List<String>> headerRows = new ArrayList<>();

    private final List<String> interpretations = new ArrayList<>();
    /** A row without numbers under the header, until the next shows whether it is more of the header. */
    private @Nullable Line undecided;

    private Footer footer;
    private int summariesWithin;
    private boolean hadSideNotes;

    TableBuilder(String file, Layout layout, Predicate<Heading> isKnown, Budget budget, Consumer<String> notes) {
        this.file = file;
        this.layout = layout;
        this.isKnown = isKnown;
        this.budget = budget;
        this.notes = notes;
        footer = new Footer(this::addRow, new FooterNotes());
        if (!layout.headings().isEmpty()) {
            setHeadings(layout.line(), layout.headings());
            interpretations.add(layout.interpretation());
        }
    }

    void take(Line whole) {
        Line line = withoutSideNotes(whole);
        List<String> values = line.cells();
        if (values.isEmpty() || (!headings.isEmpty() && isRemark(values)) || headerRows.contains(values)) {
            return;
        }
        if (headings.isEmpty() || isHeader(values)) {
            finishTable();
            setHeadings(line.number(), line.headings());
            headerRows.add(values);
        } else if (cells.rows() > 0 || !takeUnderHeader(line)) {
            footer.take(line);
        }
    }

    /** False if the row is the first of the data. */
    private boolean takeUnderHeader(Line line) {
        settleUndecided(line);
        if (cells.rows() > 0 || headerRows.size() >= MOST_HEADER_ROWS) {
            return false;
        }
        if (isWidths(line.cells()) || HeaderRows.areTypes(line)) {
            headerRows.add(line.cells());
        } else if (HeaderRows.areUnits(line)) {
            join(line);
        } else if (!line.hasValue()) {
            undecided = line;
        } else {
            return false;
        }
        return true;
    }

    private void settleUndecided(Line next) {
        Line line = undecided;
        undecided = null;
        if (line != null && HeaderRows.continues(headings, line, next, isKnown)) {
            join(line);
            interpretations.add("Row " + line.number() + " was read as a part of the header.");
        } else if (line != null) {
            footer.take(line);
        }
    }

    private void join(Line line) {
        setHeadings(line.number(), HeaderRows.joined(headings, line));
        headerRows.add(line.cells());
    }

    /** The tables, of which there is at least one, once every row was taken. */
    List<Table> tables() {
        finishTable();
        if (tables.isEmpty()) {
            throw new InputException(file + ": there are no rows under the header in row "
                    + (layout.line() - (layout.headings().isEmpty() ? 0 : 1)) + ".");
        }
        return tables;
    }

    /** On a worksheet, what stands to the right of the table cannot be the rest of a value with a comma in it. */
    private Line withoutSideNotes(Line line) {
        if (!layout.isSheet()
                || headings.isEmpty()
                || line.cells().size() <= headings.size()
                || (cells.rows() == 0 && HeaderRows.areUnits(line))) {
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

    private void setHeadings(int row, List<Heading> header) {
        if (header.size() > MAX_COLUMNS) {
            throw new InputException(file + ", row " + row + ": a table may have "
                    + Wording.count(MAX_COLUMNS, "column") + ", and this has " + header.size() + ".");
        }
        headings = header;
        cells = new Cells(header.size());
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
        if (undecided != null) {
            footer.take(undecided);
            undecided = null;
        }
        footer.close();
        if (cells.rows() > 0) {
            Table table = new Table(file, layout.separator(), headings, cells, notes);
            interpretations.forEach(table.log()::interpret);
            tables.add(table);
        }
        footer = new Footer(this::addRow, new FooterNotes());
        headerRows.clear();
        interpretations.clear();
    }

    /** RDB's row of column widths and types, such as "5s 15s 20d 14n", which may have gained or lost a column since. */
    private static boolean isWidths(List<String> values) {
        return 2 * values.stream().filter(RDB_WIDTH.asMatchPredicate()).count() > values.size();
    }

    private final class FooterNotes implements Footer.Listener {
        private static final int MOST_NAMED = 3;

        @Override
        public void totals(Line line) {
            notes.accept(file + ", row " + line.number() + ": a row of totals was left out.");
        }

        @Override
        public void under(List<Line> lines) {
            int last = lines.get(lines.size() - 1).number();
            String rows =
                    lines.size() == 1 ? "row " + last : "rows " + lines.get(0).number() + " to " + last;
            List<String> starts =
                    lines.stream().limit(MOST_NAMED).map(Footer::quoted).toList();
            leftOut(rows, "notes or statistics under the table, starting " + String.join(", ", starts));
        }

        @Override
        public void within(Line line) {
            if (++summariesWithin <= MOST_NAMED) {
                String more = summariesWithin == MOST_NAMED ? ", like any later such row" : "";
                leftOut("row " + line.number(), "a summary within the table, " + Footer.quoted(line) + more);
            }
        }

        @Override
        public void kept(Line line) {
            notes.accept(file + ", row " + line.number() + ": " + Footer.quoted(line) + " was read as data, since more"
                    + " rows follow. If such rows are subtotals, remove them.");
        }

        private void leftOut(String rows, String what) {
            notes.accept(file + ", " + rows + ": left out as " + what + ".");
            interpretations.add("Left out as " + what + ": " + rows + ".");
        }
    }
}

package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows of text under a header, which remember where in their file they stood. */
public final class Table {
    private final String file;
    private final char separator;
    private final Cells cells;
    private final List<Column> columns = new ArrayList<>();
    private final ReadingLog log;
    private final Consumer<String> notes;
    private final Set<String> assumed = new HashSet<>();

    /** In a stacked table, the headings under which the cells of its last column stood, in turn. */
    private List<String> stackedFrom = List.of();

    Table(String file, char separator, List<Heading> headings, Cells cells, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
        this.separator = separator;
        this.cells = cells;
        this.log = new ReadingLog(file, cells.rows(), cells::rowNumber);
        for (Heading heading : headings) {
            columns.add(new Column(this, columns.size(), heading));
        }
    }

    public String file() {
        return file;
    }

    public int rows() {
        return cells.rows();
    }

    /** The row's number as a spreadsheet would show it. */
    public int rowNumber(int row) {
        return cells.rowNumber(row);
    }

    /** The columns whose headings pass a test, from left to right. */
    public List<Column> columns(Predicate<Heading> test) {
        return columns.stream().filter(column -> test.test(column.heading())).toList();
    }

    /** The one column of this name, whatever its case and punctuation. */
    public Column column(String name) {
        String key = new Heading(name, "").key();
        List<Column> exact = columns(heading -> heading.text().equals(name));
        List<Column> found = exact.isEmpty() ? columns(heading -> heading.key().equals(key)) : exact;
        if (found.isEmpty()) {
            throw lacks("column " + Wording.quote(name), Wording.suggest(name, names()));
        }
        if (found.size() > 1) {
            throw new InputException(
                    file + ": " + found.size() + " columns are named " + Wording.quote(name) + ". Rename all but one.");
        }
        return found.get(0);
    }

    /** Where whoever reads this table says how. */
    public ReadingLog log() {
        return log;
    }

    /**
     * A wide table as a long one, with a row for each cell of the wide columns and a log of its own. The other columns
     * are repeated, and an error still names the cell's own row and column.
     *
     * @param wide each such column in order, with what its heading stands for: "3" for "age3"
     * @param key heads the new column of those texts
     * @param value heads the new column of the cells
     */
    public Table stacked(Map<Column, String> wide, Heading key, Heading value) {
        List<Column> others =
                columns.stream().filter(column -> !wide.containsKey(column)).toList();
        Cells stack = new Cells(others.size() + 2);
        TableBuilder.Budget budget = new TableBuilder.Budget();
        for (int row = 0; row < rows(); row++) {
            int from = row;
            wide.forEach((column, label) -> {
                List<String> texts = new ArrayList<>();
                others.forEach(other -> texts.add(other.text(from)));
                texts.addAll(List.of(label, column.text(from)));
                Line line = new Line(
                        rowNumber(from),
                        texts,
                        i -> i != others.size() && (i < others.size() ? others.get(i) : column).isStoredNumber(from));
                budget.spend(file, texts.size(), line);
                stack.add(line);
            });
        }
        Table table = new Table(
                file,
                separator,
                Stream.concat(others.stream().map(Column::heading), Stream.of(key, value))
                        .toList(),
                stack,
                notes);
        table.stackedFrom = wide.keySet().stream().map(Column::name).toList();
        log.summary().interpretations().forEach(table.log::interpret);
        table.log.interpret("The table is wide: each cell under " + Wording.list(table.stackedFrom)
                + " was read as a row of its own.");
        return table;
    }

    /** The error for a column that is needed and not there; it lists those that are. */
    public InputException lacks(String what, String advice) {
        return new InputException(
                file + ": there is no " + what + ". The columns are " + Wording.list(names()) + ". " + advice);
    }

    private List<String> names() {
        return columns(heading -> !heading.text().isEmpty()).stream()
                .map(Column::name)
                .toList();
    }

    /** The heading under which a cell stands in the file. */
    String headingAbove(int row, int column) {
        return stackedFrom.isEmpty() || column < columns.size() - 1
                ? columns.get(column).name()
                : stackedFrom.get(row % stackedFrom.size());
    }

    /** Logs an assumption about a column that may change an answer, and warns of it once. */
    void assume(Column column, String clause) {
        String name = Wording.quote(column.name());
        if (assumed.add(name + clause)) {
            log.interpret("In column " + name + ", " + clause);
            notes.accept(file + ", column " + name + ": " + clause);
        }
    }

    char separator() {
        return separator;
    }

    boolean isStoredNumber(int row, int column) {
        return cells.isStoredNumber(row, column);
    }

    String cell(int row, int column) {
        return cells.get(row, column);
    }
}

package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.internal.sampling.FieldRows;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gathers the catch of each pass of one visit, and tells a pass that caught nothing from one that was not made. */
final class PassSeries {
    private static final String UNKNOWN = "has no value, but a later pass has one. Write the catch, or 0 if there was"
            + " none. If the pass was not made, remove it and number the others in turn.";

    private final FishTable rows;
    private final NavigableMap<Integer, Double> made = new TreeMap<>();
    private final NavigableMap<Integer, List<Cell>> blanks = new TreeMap<>();

    private record Cell(int row, Column column) {}

    /** The rows are those whose catches count. */
    PassSeries(FishTable rows) {
        this.rows = rows;
    }

    /** The pass was made, as a row of any kind of fish shows. */
    void made(int pass) {
        made.putIfAbsent(pass, 0.0);
    }

    /** The catch in a row's cell, which is NaN if that is empty. */
    void add(int pass, double fish, int row, Column column) {
        if (Double.isNaN(fish)) {
            blanks.computeIfAbsent(pass, each -> new ArrayList<>()).add(new Cell(row, column));
        } else {
            made.merge(pass, fish, Double::sum);
        }
    }

    int first() {
        return made.isEmpty() ? 1 : made.firstKey();
    }

    int last() {
        return made.isEmpty() ? 0 : made.lastKey();
    }

    /** The passes before the last of which nothing is known, from this one on. */
    List<Integer> gaps(int first) {
        return IntStream.range(first, last())
                .filter(pass -> !made.containsKey(pass) && !blanks.containsKey(pass))
                .boxed()
                .toList();
    }

    /** The catches of these passes, with 0 for one that has no row. Empty cells are accounted for, or refused. */
    List<Double> catches(int first, int last) {
        blanks.forEach((pass, cells) -> {
            String where = "column " + Wording.quote(cells.get(0).column().name()) + " has no value in "
                    + (cells.size() == 1 ? "row " : "rows ")
                    + Wording.list(cells.stream()
                            .map(cell -> rows.rowNumber(cell.row()))
                            .toList());
            if (made.containsKey(pass)) {
                FieldRows.assume(
                        rows,
                        where + ", which was read as 0 since other rows show that pass " + pass + " was made",
                        "If those fish were not counted, leave the pass out with --passes.");
            } else if (pass > last) {
                FieldRows.assume(
                        rows,
                        where + ", so pass " + pass + " was taken as not made",
                        "If it was made and caught nothing, write 0.");
            } else {
                throw unknown(cells.get(0));
            }
        });
        return IntStream.rangeClosed(first, last)
                .mapToObj(pass -> made.getOrDefault(pass, 0.0))
                .toList();
    }

    private InputException unknown(Cell cell) {
        return rows.error(cell.row(), cell.column(), UNKNOWN);
    }
}

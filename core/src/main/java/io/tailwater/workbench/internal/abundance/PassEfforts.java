package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NumberedColumns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The effort of each pass, which a table gives once or repeats on each of the pass's rows. */
final class PassEfforts {
    private static final String WORDS = "effort|(shock|shocking|ef|electrofishing|fishing)(time|seconds|secs?)|seconds";
    private static final Pattern WIDE =
            Pattern.compile("(pass|p|run)?(" + WORDS + "|e|secs?)(pass|p|run)?(s|sec|seconds|min|minutes|h|hr|hours)?");
    private static final String ADVICE = " Give one effort for each pass, or --effort none if all were equal.";

    private PassEfforts() {}

    /** The column that is named or has a usual heading, or else the only one whose heading speaks of effort. */
    static Optional<Column> column(Inputs inputs) {
        Optional<Column> usual = inputs.findColumn(PassSettings.EFFORT);
        List<Column> likely = FieldRows.headed(
                inputs.table(),
                "(total|fishing)?(" + WORDS
                        + ")(?!.*(id|no|number|type|units?)$).*|nets|traps|(net|trap)(nights|days|hours)");
        if (usual.isPresent() || inputs.has(PassSettings.EFFORT) || likely.size() != 1) {
            return usual;
        }
        inputs.table().table().log().use(likely.get(0).name(), "effort", "");
        FieldRows.assume(
                inputs.table(),
                "column " + Wording.quote(likely.get(0).name()) + " was taken as the effort",
                "If it is not, give --effort none.");
        return Optional.of(likely.get(0));
    }

    /** The efforts of a wide table's passes, if it has a column for each. */
    static Optional<List<Double>> ofColumns(Inputs inputs, FishTable rows, int[] visits, int passes) {
        List<Column> columns = NumberedColumns.headed(rows.table(), WIDE);
        if (inputs.has(PassSettings.EFFORT) || columns.isEmpty()) {
            return Optional.empty();
        }
        if (columns.size() < passes || !NumberedColumns.countFromOne(columns)) {
            throw new InputException(rows.table().file() + ": the columns of effort, "
                    + Wording.list(columns.stream().map(Column::name).toList()) + ", do not match the passes."
                    + ADVICE);
        }
        List<Double> efforts = new ArrayList<>();
        for (Column column : columns.subList(0, passes)) {
            rows.table().log().use(column.name(), "effort", "");
            efforts.addAll(ofRows(rows, column, visits, new int[rows.size()], 0, 0));
        }
        return Optional.of(efforts);
    }

    /**
     * The efforts of the passes from the first to the last. Those of different visits are added.
     *
     * @param visits each row's visit
     * @param passes each row's pass
     */
    static List<Double> ofRows(FishTable rows, Column column, int[] visits, int[] passes, int first, int last) {
        double[] cells = rows.numbers(column, 0, 1e12, "Use a number of 0 or more.");
        Map<List<Integer>, Integer> firstRows = new HashMap<>();
        Map<Integer, Double> efforts = new HashMap<>();
        for (int i = 0; i < cells.length; i++) {
            if (Double.isNaN(cells[i]) || passes[i] > last) {
                continue;
            }
            Integer earlier = firstRows.putIfAbsent(List.of(visits[i], passes[i]), i);
            if (earlier == null) {
                efforts.merge(passes[i], cells[i], Double::sum);
            } else if (cells[earlier] == cells[i]) {
                FieldRows.interpret(
                        rows,
                        "Column " + Wording.quote(column.name()) + " repeats a pass's effort on its rows, and was"
                                + " counted once for each pass.");
            } else {
                throw rows.error(
                        i, column, "differs from row " + rows.rowNumber(earlier) + " of the same pass." + ADVICE);
            }
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(pass -> Optional.ofNullable(efforts.get(pass))
                        .orElseThrow(() -> IntStream.range(0, passes.length)
                                .filter(i -> passes[i] == pass)
                                .mapToObj(i -> rows.error(i, column, "has no value." + ADVICE))
                                .findFirst()
                                .orElseGet(() -> new InputException(rows.table().file()
                                        + ": no row gives the effort of pass " + pass + "." + ADVICE))))
                .toList();
    }
}

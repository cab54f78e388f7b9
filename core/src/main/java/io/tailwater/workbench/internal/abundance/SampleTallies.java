package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.Schnabel.Sample;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NoFishRows;
import io.tailwater.workbench.internal.sampling.SampleOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Reads a marking study from a table with a row for each sample. */
final class SampleTallies {
    private static final String CAUGHT_HEADINGS = "(n|no|number|total|fish)?(caught|catch|captured|captures)|c|ct";
    private static final String RECAPTURED_HEADINGS = "(n|no|number)?(recaptured|recaptures?|recaps?)|r|rt";
    static final Setting<String> CAUGHT = Setting.column(
            ColumnRole.of("caught", CAUGHT_HEADINGS), "The column of all fish in each sample, marked or not.");
    static final Setting<String> RECAPTURED = Setting.column(
            ColumnRole.of("recaptured", RECAPTURED_HEADINGS), "The column of the marked fish among them.");
    static final Setting<String> RELEASED = Setting.column(
            ColumnRole.of("released", "(n|no|number|marked)?released|ret(urned)?mark(s|ed)?|marksreturned"),
            "The column of marked fish put back, old marks and new; without it, all that were caught.");

    private SampleTallies() {}

    /** The column of the fish without a mark, which stands in for the catch if there is none. */
    static Optional<Column> unmarked(Inputs inputs) {
        return FieldRows.headed(inputs.table(), "(n|no|number)?(unmarked|untagged)(caught|fish)?").stream()
                .findFirst();
    }

    /** The samples in order. */
    static List<Sample> read(Inputs inputs) {
        FishTable rows = inputs.table();
        Optional<Column> labels = Captures.sampleColumn(inputs);
        FieldRows.warnIfPooled(inputs, rows);
        Optional<Column> unmarked = inputs.findColumn(CAUGHT).isPresent() ? Optional.empty() : unmarked(inputs);
        double[] caught = counts(rows, unmarked.orElseGet(() -> inputs.column(CAUGHT)), i -> false);
        int[] places = SampleOrder.places(inputs, rows, labels);
        double[] recaptured =
                counts(rows, inputs.column(RECAPTURED), i -> places[i] == 1 || (caught[i] == 0 && unmarked.isEmpty()));
        unmarked.ifPresent(column -> add(rows, column, caught, recaptured, "caught"));
        IntPredicate isIdle = i -> places[i] == places.length || caught[i] == 0;
        Optional<Column> putBack = inputs.findColumn(RELEASED);
        Optional<Column> newMarks = FieldRows.headed(rows, "new(ly)?(marks|marked|tags|tagged)").stream()
                .filter(column -> putBack.isEmpty() && !inputs.has(RELEASED))
                .findFirst();
        double[] released = putBack.or(() -> newMarks)
                .map(column -> counts(rows, column, isIdle))
                .orElse(caught);
        newMarks.ifPresent(column -> add(rows, column, released, recaptured, "released"));
        if (putBack.isEmpty() && newMarks.isEmpty()) {
            rows.note("every fish caught was taken to be released with a mark. If not, name a column with --released.");
        }
        return SampleOrder.sorted(places).stream()
                .map(i -> new Sample(caught[i], recaptured[i], released[i]))
                .toList();
    }

    /** The two samples of a table with one row of the fish marked, caught and recaptured; nothing for another kind. */
    static Optional<List<Sample>> totals(Inputs inputs) {
        FishTable rows = inputs.table();
        List<Column> marked = FieldRows.headed(rows, "(n|no|number|total)?(marked|marks?|tagged)|m");
        List<Column> caught = FieldRows.headed(rows, CAUGHT_HEADINGS);
        List<Column> recaptured = FieldRows.headed(rows, RECAPTURED_HEADINGS);
        if (marked.size() != 1 || caught.size() != 1 || recaptured.size() != 1) {
            return Optional.empty();
        }
        if (rows.size() > 1) {
            throw new InputException(rows.table().file() + ": each row holds the totals of a study, and there are "
                    + rows.size() + " rows." + FieldRows.populations(rows, List.of()) + " Choose one with --where.");
        }
        double marks = total(rows, marked.get(0), "marked");
        return Optional.of(List.of(
                new Sample(marks, 0, marks),
                new Sample(total(rows, caught.get(0), "caught"), total(rows, recaptured.get(0), "recaptured"), 0)));
    }

    private static double total(FishTable rows, Column column, String role) {
        rows.table().log().use(column.name(), role, "");
        return counts(rows, column, i -> false)[0];
    }

    private static void add(FishTable rows, Column column, double[] fish, double[] recaptured, String role) {
        Arrays.setAll(fish, i -> fish[i] + recaptured[i]);
        rows.table().log().use(column.name(), role + ", without the recaptures", "");
        FieldRows.interpret(
                rows,
                "The fish " + role + " are those of column " + Wording.quote(column.name()) + " and the recaptures.");
    }

    /** Whole numbers of fish. A cell may be empty only where it must be 0, or cannot change the estimate. */
    private static double[] counts(FishTable rows, Column column, IntPredicate mayBeEmpty) {
        double[] counts = NoFishRows.wholeFish(rows, column);
        for (int i = 0; i < counts.length; i++) {
            if (Double.isNaN(counts[i])) {
                if (!mayBeEmpty.test(i)) {
                    throw rows.error(
                            i,
                            column,
                            "has no value. Every row needs one; write 0 if there was none, or remove the row of a"
                                    + " sample that was not taken.");
                }
                counts[i] = 0;
                FieldRows.interpret(
                        rows,
                        "Column " + Wording.quote(column.name()) + " has no value in row " + rows.rowNumber(i)
                                + ", where none is needed, and was read as 0.");
            }
        }
        return counts;
    }
}

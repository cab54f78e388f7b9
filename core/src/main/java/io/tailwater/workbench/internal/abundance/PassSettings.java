package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;

/** The catches of a series of passes, typed or read from a table. */
final class PassSettings {
    static final Setting<List<Double>> CATCHES =
            Setting.numbers("catches", "The catch of each pass, in order; or give a file.", 0, 1e12);
    static final Setting<String> CATCH = Setting.column(
            new ColumnRole("catch", Pattern.compile(ColumnRole.COUNT.usual() + "|caught|removed|fish")),
            "The column of catches, with a row for each pass.");
    static final Setting<String> PASS = Setting.column(
            ColumnRole.of("pass", "(pass|run|removal)(no|num|number)?"),
            "The column that numbers the passes. Without a column of catches, each row is one fish.");
    static final Setting<String> EFFORT = Setting.column(
            ColumnRole.of("effort", "effort(s|sec|seconds|min|minutes|h|hr|hours)?"),
            "The column of efforts, if they differ.");
    static final Setting<Integer> PASSES = Setting.whole(
            "passes", "Use the first so many passes. With a row for each fish, the passes made.", 2, 1_000);

    /** The efforts are all 1 if none are given. */
    record Passes(List<Double> catches, List<Double> efforts) {}

    private PassSettings() {}

    static Passes read(Inputs inputs) {
        Tallies.refuseWithFile(inputs, CATCHES);
        return inputs.has(Settings.FILE)
                ? read(inputs, inputs.table())
                : first(inputs, ofEqualEffort(inputs.get(CATCHES)));
    }

    static Passes read(Inputs inputs, FishTable rows) {
        Strata.warnIfSeveralPopulations(rows);
        return first(inputs, ofTable(inputs, rows));
    }

    private static Passes first(Inputs inputs, Passes all) {
        int used = inputs.find(PASSES).orElse(all.catches().size());
        if (used > all.catches().size()) {
            throw new InputException("--passes is " + used + ", but there are only "
                    + all.catches().size() + ".");
        }
        return new Passes(all.catches().subList(0, used), all.efforts().subList(0, used));
    }

    private static Passes ofEqualEffort(List<Double> catches) {
        return new Passes(catches, Collections.nCopies(catches.size(), 1.0));
    }

    private static Passes ofTable(Inputs inputs, FishTable rows) {
        Optional<Column> pass = inputs.findColumn(PASS);
        if (pass.isPresent() && inputs.findColumn(CATCH).isEmpty()) {
            return ofFish(inputs, rows.having(pass.get()), pass.get());
        }
        List<Double> catches = Tallies.amounts(rows, inputs.column(CATCH));
        List<Double> efforts = inputs.findColumn(EFFORT)
                .map(column -> Tallies.amounts(rows, column))
                .orElse(Collections.nCopies(rows.size(), 1.0));
        List<Integer> order = Tallies.order(rows, pass);
        return new Passes(
                order.stream().map(catches::get).toList(),
                order.stream().map(efforts::get).toList());
    }

    private static Passes ofFish(Inputs inputs, FishTable rows, Column pass) {
        double[] numbers = rows.numbers(pass, 1, 1_000, "Number the passes from 1.");
        double[] catches = new double
                [Math.max((int) StatUtils.max(numbers), inputs.find(PASSES).orElse(0))];
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] != Math.rint(numbers[i])) {
                throw rows.error(i, pass, "is not a whole number. Number the passes from 1.");
            }
            catches[(int) numbers[i] - 1]++;
        }
        rows.note("each row was taken as one fish, in " + Wording.count(catches.length, "pass") + " of equal effort."
                + (inputs.has(PASSES) ? "" : " If later passes caught nothing, give --passes."));
        return ofEqualEffort(Arrays.stream(catches).boxed().toList());
    }
}

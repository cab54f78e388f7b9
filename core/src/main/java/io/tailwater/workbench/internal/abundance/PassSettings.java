package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.demography.ColumnRole;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The catches of a series of passes, typed or read from a table. */
final class PassSettings {
    static final String PASS_HEADINGS = "((ef|electrofishing|depletion|removal)?pass|run|removal)(no|num|number)?";

    /** What a wide table's headings hold beside the number of the pass. */
    static final Pattern WIDE = Pattern.compile(
            "(pass|run|removal|sweep|shock|ef|set|haul|catch|caught|count|fish|number|no|in|[pcrnx]){0,3}");

    static final Setting<List<Double>> CATCHES =
            Setting.numbers("catches", "The catch of each pass, in order; or give a file.", 0, 1e12);
    static final Setting<String> CATCH = Setting.column(
            new ColumnRole("catch", Pattern.compile(ColumnRole.COUNT.usual() + "|caught|removed|fish")),
            "The column of catches, with a row for each pass.");
    static final Setting<String> PASS = Setting.column(
            ColumnRole.of("pass", PASS_HEADINGS),
            "The column that numbers the passes. Without a column of catches, each row is one fish.");
    static final Setting<List<String>> PASS_COLUMNS =
            Setting.columns("pass-columns", "With a column of catches for each pass, those columns in order.");
    static final Setting<String> EFFORT = Setting.column(
            ColumnRole.of("effort", "effort(s|sec|seconds|min|minutes|h|hr|hours)?"),
            "The column of efforts, if they differ.");
    static final Setting<Integer> PASSES = Setting.whole(
            "passes", "Use the first so many passes. With a row for each fish, the passes made.", 2, 1_000);

    /** The efforts are read only when asked for, since a fault in them does not stop every estimate. */
    record Passes(List<Double> catches, Supplier<Optional<List<Double>>> efforts) {}

    private PassSettings() {}

    static Passes read(Inputs inputs) {
        Tallies.refuseWithFile(inputs, CATCHES);
        return first(
                inputs,
                inputs.has(Settings.FILE)
                        ? new PassTable(inputs).read(inputs.table())
                        : new Passes(inputs.get(CATCHES), Optional::empty));
    }

    /** The passes that {@link #PASSES} asks for. */
    static Passes first(Inputs inputs, Passes all) {
        int used = inputs.find(PASSES).orElse(all.catches().size());
        if (used > all.catches().size()) {
            throw new InputException("--passes is " + used + ", but there are only "
                    + all.catches().size() + ".");
        }
        return new Passes(all.catches().subList(0, used), all.efforts());
    }
}

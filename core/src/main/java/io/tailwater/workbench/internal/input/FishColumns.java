package io.tailwater.workbench.internal.input;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.FishTally;
import io.tailwater.stats.Factor;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ways of reading a table that the analyses of growth, age and age-0 fish share. */
public final class FishColumns {
    /** For a table whose rows may be samples, where a catch is a measurement like any other. It is never guessed. */
    public static final Setting<String> TALLY =
            Setting.column("count", "The column of how many fish each row stands for. By default each is one fish.");

    public static final Setting<String> DATE = Setting.column(
            ColumnRole.of(
                    "date",
                    "(capture|collection|sample|sampling|catch|s)?date(of)?(capture|caught|collected|collection)?|captured|collected|caught"),
            "The column of dates of capture.");

    private static final FishTally COUNTS = new FishTally("--count", "--where");

    private FishColumns() {}

    /** The rows with each repeated as often as the column of this setting says, if there is one. */
    public static FishTable eachFish(Inputs inputs, FishTable rows, Setting<String> count) {
        return inputs.findColumn(count)
                .map(column -> COUNTS.eachFish(rows, column, !inputs.has(count)))
                .orElse(rows);
    }

    /** The same for fish with a length and a weight, which must be that of one fish. */
    public static FishTable eachWeighedFish(Inputs inputs, FishTable rows, Column length, Column weight) {
        inputs.findColumn(Tallies.FISH_PER_ROW)
                .ifPresent(count -> COUNTS.refuseBatchWeights(
                        rows, count, inputs.lengthsMm(rows, length), inputs.weightsG(rows, weight)));
        return eachFish(inputs, rows, Tallies.FISH_PER_ROW);
    }

    /** The rows without a 0 in a column of measurements, where it is a usual mark for a fish that was not measured. */
    public static FishTable withoutZeros(FishTable rows, Column column) {
        double[] values = rows.numbers(column);
        List<Integer> zeros = IntStream.range(0, values.length)
                .filter(i -> values[i] == 0)
                .mapToObj(rows::rowNumber)
                .toList();
        if (zeros.size() == values.length) {
            throw new InputException(
                    rows.table().file() + ": column " + Wording.quote(column.name()) + " holds only zeros.");
        }
        if (!zeros.isEmpty()) {
            rows.note("rows with 0 in column " + Wording.quote(column.name()) + " were left out as not measured ("
                    + zeros.size() + " of " + values.length + "): " + Wording.list(zeros) + ".");
        }
        return rows.keep(i -> values[i] != 0, "0 in column " + Wording.quote(column.name()));
    }

    public static Factor factor(FishTable rows, Column column) {
        return inFile(rows, () -> Factor.of(column.name(), rows.groups(column)));
    }

    /** The groups of a column, or else one group without a name. */
    public static Factor factorOrOne(FishTable rows, Optional<Column> column) {
        return column.map(found -> factor(rows, found))
                .orElseGet(() -> Factor.of("", Collections.nCopies(rows.size(), "")));
    }

    /** How many fish each row stands for. */
    public static double[] counts(Inputs inputs, FishTable rows) {
        return inputs.findColumn(Tallies.FISH_PER_ROW)
                .map(column -> rows.numbers(column, 0, 1e12, "Use the number of fish."))
                .orElseGet(
                        () -> DoubleStream.generate(() -> 1).limit(rows.size()).toArray());
    }

    /** Computes from rows that are already read, so that an error needs only the file's name. */
    public static <T> T inFile(FishTable rows, Supplier<T> computation) {
        try {
            return computation.get();
        } catch (InputException e) {
            throw e.at(rows.table().file());
        }
    }
}

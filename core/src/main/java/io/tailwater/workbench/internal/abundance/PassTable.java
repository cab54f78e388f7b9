package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.abundance.PassSettings.Passes;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NoFishRows;
import io.tailwater.workbench.internal.sampling.NumberedColumns;
import io.tailwater.workbench.internal.sampling.Ordinal;
import io.tailwater.workbench.internal.sampling.SampleDates;
import io.tailwater.workbench.internal.sampling.SampleOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads passes from a table with a column for each pass, or with a row for each pass, class of fish or fish. */
final class PassTable {
    private static final int MOST_PASSES = 1_000;
    private static final String SAMPLE_HEADINGS =
            "(sample|occasion|event|period|set|haul|sweep|shock|order)(no|num|number)?|t";

    private final Inputs inputs;
    private final List<Column> wide;
    private final Optional<Column> pass;
    private final Optional<Column> count;
    private final FishTable fished;
    private final List<Column> visitColumns;
    private final int[] visits;

    /** In a table of fish, the last pass of any row, whatever the filter. */
    private final int most;

    PassTable(Inputs inputs) {
        this.inputs = inputs;
        boolean isLong = Stream.of(PassSettings.CATCH, PassSettings.PASS)
                .allMatch(setting -> !inputs.table()
                        .table()
                        .columns(setting.role().orElseThrow()::fits)
                        .isEmpty());
        wide = isLong || inputs.has(PassSettings.CATCH) || inputs.has(PassSettings.PASS)
                ? inputs.columns(PassSettings.PASS_COLUMNS)
                : NumberedColumns.find(inputs, PassSettings.PASS_COLUMNS, PassSettings.WIDE);
        pass = wide.isEmpty() ? inputs.findColumn(PassSettings.PASS) : Optional.empty();
        count = wide.isEmpty() ? inputs.findColumn(PassSettings.CATCH) : Optional.empty();
        FishTable all = FieldRows.fished(inputs);
        if (wide.isEmpty() && count.isEmpty()) {
            inputs.table().having(pass.orElseThrow(this::noCatches));
            all = FieldRows.withValue(all, pass.orElseThrow());
        }
        fished = all;
        List<Column> places = FieldRows.joined(
                FieldRows.headed(fished, String.join("|", FieldRows.PLACES, FieldRows.TIMES)),
                inputs.findColumn(Strata.BY).filter(by -> !FieldRows.describesFish(by)).stream()
                        .toList());
        visitColumns = wide.isEmpty() && pass.isEmpty()
                ? places
                : FieldRows.withDate(inputs, fished, places, pass.stream().toList());
        visits = FieldRows.keys(fished, visitColumns);
        most = count.isEmpty() && pass.isPresent() && (inputs.has(Settings.WHERE) || inputs.has(Strata.BY))
                ? mostPasses()
                : 0;
    }

    /** The passes of some of the table's rows. */
    Passes read(FishTable chosen) {
        FishTable own = count.isEmpty() && pass.isPresent() ? FieldRows.withValue(chosen, pass.get()) : chosen;
        FieldRows.warnIfPooled(inputs, own);
        BitSet visited = new BitSet();
        IntStream.range(0, fished.size()).filter(FieldRows.among(fished, own)).forEach(i -> visited.set(visits[i]));
        FishTable visit = fished.keep(i -> visited.get(visits[i]));
        if (!wide.isEmpty()) {
            return ofColumns(own, visit);
        }
        if (pass.isPresent()) {
            Optional<int[]> numbers = numbers(visit, pass.get());
            if (numbers.isPresent()) {
                return ofRows(own, visit, numbers.get(), pass.get());
            }
        }
        return ofUnnumbered(own, visit);
    }

    private Passes ofColumns(FishTable own, FishTable visit) {
        if (own.size() > 1 && !isOfClasses(own)) {
            throw new InputException(own.table().file() + ": each row holds a series of passes, and there are "
                    + own.size() + " rows." + FieldRows.populations(own, visitColumns)
                    + " Choose one with --where, or estimate each with removal --by.");
        }
        FieldRows.interpret(
                own,
                "The table is wide: "
                        + Wording.list(wide.stream().map(Column::name).toList())
                        + " were read as the catches of passes, in that order.");
        if (own.size() > 1) {
            FieldRows.assume(
                    own,
                    "the " + own.size() + " rows were added, as classes of fish at one site",
                    "If they are sites, choose one with --where, or estimate each with removal --by.");
        }
        PassSeries series = new PassSeries(own);
        for (int number = 1; number <= wide.size(); number++) {
            Column column = wide.get(number - 1);
            own.table().log().use(column.name(), "catch of pass " + number, "");
            if (FieldRows.withValue(visit, column).size() > 0) {
                series.made(number);
            }
            double[] fish = NoFishRows.fish(own, column);
            for (int i = 0; i < fish.length; i++) {
                series.add(number, fish[i], i, column);
            }
        }
        int last = Math.min(series.last(), inputs.find(PassSettings.PASSES).orElse(MOST_PASSES));
        return new Passes(
                series.catches(1, last),
                () -> PassEfforts.ofColumns(inputs, visit, FieldRows.keys(visit, visitColumns), last));
    }

    /** Each row's pass; nothing if the labels do not tell, and the table has a row for each pass. */
    private Optional<int[]> numbers(FishTable visit, Column column) {
        Optional<int[]> numbers = SampleOrder.numbers(visit, column);
        if (count.isPresent()) {
            boolean isSerial = !PassSettings.PASS.role().orElseThrow().fits(column.heading())
                    || numbers.stream().flatMapToInt(Arrays::stream).anyMatch(number -> number > MOST_PASSES);
            return isSerial
                    ? numbers.map(each ->
                            SampleDates.ranks(Arrays.stream(each).asLongStream().toArray()))
                    : numbers;
        }
        int[] passes = numbers.or(() -> SampleDates.ranks(visit, column, false)).orElseThrow(() -> {
            List<String> labels = visit.texts(column);
            int odd = IntStream.range(0, labels.size())
                    .filter(i -> !labels.get(i).matches("\\d{1,9}"))
                    .findFirst()
                    .orElse(0);
            return visit.error(odd, column, "is not a whole number. Number the passes from 1.");
        });
        for (int i = 0; i < passes.length; i++) {
            if (passes[i] < 1 || passes[i] > MOST_PASSES) {
                throw visit.error(i, column, "is outside 1 to 1000. Number the passes from 1.");
            }
        }
        return Optional.of(passes);
    }

    /** Dates stand in for numbers where they are shared by the rows of several kinds of fish. */
    private Passes ofUnnumbered(FishTable own, FishTable visit) {
        Column catches = count.orElseThrow();
        Optional<Column> date = SampleDates.column(inputs);
        if (date.isPresent() && (visit.size() > own.size() || isOfClasses(own))) {
            Optional<int[]> ranks = SampleDates.ranks(visit, date.get(), true);
            if (ranks.isPresent()) {
                SampleOrder.logDates(visit, date.get(), ranks.get());
                return ofRows(own, visit, ranks.get(), date.get());
            }
        }
        Optional<Column> labels = pass.or(() -> FieldRows.headed(own, SAMPLE_HEADINGS).stream()
                .filter(column -> !inputs.has(PassSettings.PASS)
                        && FieldRows.values(own, column).size() == own.size())
                .findFirst());
        labels.ifPresent(column -> own.table().log().use(column.name(), "pass", ""));
        return ofRows(own, own, SampleOrder.places(inputs, own, labels), catches);
    }

    private Passes ofRows(FishTable own, FishTable visit, int[] numbers, Column label) {
        IntPredicate isOwn = FieldRows.among(visit, own);
        int[] passes = IntStream.range(0, visit.size())
                .filter(isOwn)
                .map(i -> numbers[i])
                .toArray();
        boolean isRepeated = Arrays.stream(passes).distinct().count() < passes.length;
        if (count.isPresent() && isRepeated && !isOfClasses(own)) {
            FieldRows.refuseRepeats(
                    inputs, own, label, Arrays.stream(passes).boxed().toList());
        }
        if (pass.isPresent()) {
            SampleDates.column(inputs).ifPresent(date -> SampleOrder.warnIfDatesDisagree(own, date, passes));
        }
        PassSeries series = gather(own, passes, label);
        List<String> cells = visit.texts(count.orElse(label));
        BitSet none = NoFishRows.stated(visit);
        IntStream.range(0, visit.size())
                .filter(i -> !cells.get(i).isEmpty() || none.get(i))
                .forEach(i -> series.made(numbers[i]));
        boolean isOfFish = count.isEmpty() || isRepeated;
        int first = isOfFish
                ? Math.min(1, series.first())
                : Arrays.stream(numbers).min().orElse(1);
        int last = last(own, series, first, isOfFish);
        List<Double> catches = series.catches(first, last);
        explain(own, passes, first, last);
        return new Passes(
                catches,
                () -> PassEfforts.column(inputs)
                        .map(effort -> PassEfforts.ofRows(
                                visit, effort, FieldRows.keys(visit, visitColumns), numbers, first, last)));
    }

    private PassSeries gather(FishTable own, int[] passes, Column label) {
        double[] fish = count.map(column -> NoFishRows.fish(own, column)).orElseGet(() -> NoFishRows.fish(own, passes));
        BitSet measured = NoFishRows.measured(own);
        PassSeries series = new PassSeries(own);
        for (int i = 0; i < fish.length; i++) {
            if (Double.isNaN(fish[i]) && measured.get(i)) {
                throw own.error(
                        i,
                        count.orElse(label),
                        "has no value beside a measured fish. Write 1, or how many there were.");
            }
            series.add(passes[i], fish[i], i, count.orElse(label));
        }
        return series;
    }

    /** The last pass to use. Only a table of fish has no row for a pass that caught nothing. */
    private int last(FishTable own, PassSeries series, int first, boolean isOfFish) {
        Optional<Integer> given = inputs.find(PassSettings.PASSES).map(passes -> first + passes - 1);
        int last = given.filter(each -> isOfFish || each < series.last()).orElse(series.last());
        List<Integer> gaps =
                series.gaps(first).stream().filter(gap -> gap <= last).toList();
        if (!gaps.isEmpty() && !isOfFish && given.isEmpty()) {
            throw new InputException(own.table().file() + ": there is no row for pass " + Wording.list(gaps)
                    + ", although there is one for pass " + last + ". If it caught nothing, add a row or give --passes "
                    + (last - first + 1) + ". If it was not made, give --pass none to take the rows in turn.");
        }
        if (!gaps.isEmpty()) {
            FieldRows.assume(
                    own,
                    "pass " + Wording.list(gaps) + " has no row, and was read as a catch of 0",
                    "If it was not made, number the passes in turn.");
        }
        if (isOfFish) {
            own.note((count.isEmpty() ? "each row was taken as one fish, in " : "the rows of each pass were added, in ")
                    + Wording.count(last - first + 1, "pass")
                    + (PassEfforts.column(inputs).isEmpty() ? " of equal effort." : ".")
                    + (given.isPresent() ? "" : " If later passes caught nothing, give --passes."));
        } else if (first > 1) {
            own.note("the rows start at pass " + first + ", so the estimate is of the fish that were left by then.");
        }
        return last;
    }

    /** Logs the rows that are not used, and the passes that are known only from other rows. */
    private void explain(FishTable own, int[] passes, int first, int last) {
        BitSet withRows = new BitSet();
        Arrays.stream(passes).forEach(withRows::set);
        FieldRows.leaveOut(
                own,
                i -> passes[i] > last,
                inputs.has(PassSettings.PASSES) ? "after the passes of --passes" : "a pass not made");
        if (inputs.has(PassSettings.PASSES)) {
            return;
        }
        if (own.size() < fished.size() && withRows.nextClearBit(first) <= last) {
            FieldRows.assume(
                    own,
                    "a pass that has rows only of other fish was read as a catch of 0",
                    "If these fish were not sought in it, give --passes.");
        }
        if (most > last) {
            own.note("other rows of the table go to pass " + most + ", but those that start at row "
                    + own.rowNumber(0) + " end at pass " + last + ". If they had " + most
                    + " passes too, add a row that says \"no fish\" or give --passes " + most + ".");
        }
    }

    private int mostPasses() {
        FishTable whole = FishTable.of(fished.table(), Map.of(), inputs::warn);
        return whole.texts(pass.orElseThrow()).stream()
                .distinct()
                .flatMap(label -> Ordinal.parse(label).stream())
                .mapToInt(Ordinal::number)
                .max()
                .orElse(0);
    }

    /** Whether the rows are of one population, and differ in the size, age or sex of their fish. */
    private boolean isOfClasses(FishTable own) {
        return FieldRows.different(own, FieldRows.ofFish(own, FieldRows.CLASSES + "|size")) > 1
                && FieldRows.populations(own, visitColumns).isEmpty();
    }

    private InputException noCatches() {
        return inputs.table()
                .table()
                .lacks(
                        "column for the catch",
                        "Name it with --catch."
                                + (inputs.has(PassSettings.CATCH) ? " It is now set to none." : "")
                                + " If each row is one fish, name its pass or date with --pass; if each pass has a"
                                + " column, name those with --pass-columns.");
    }
}

package io.tailwater.workbench.internal.sampling;

import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.input.Strata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the columns that say where and when a row was fished from those that say what kind of fish it holds. */
public final class FieldRows {
    public static final String SPECIES = ColumnRole.SPECIES.usual().pattern();
    public static final String CLASSES = ColumnRole.LENGTH.usual() + "|" + ColumnRole.WEIGHT.usual() + "|"
            + ColumnRole.AGE.usual() + "|(size|length|age|year)(class|group|bin)|(life)?stage|sex|origin|cohort|age0";
    private static final String OTHER_PLACES =
            "(site|station|reach|river|stream|lake)number|(section|locality|creek|pond|segment)(id|name|no|code|number)?";
    public static final String PLACES = ColumnRole.SITE.usual() + "|" + OTHER_PLACES;
    public static final String TIMES =
            "(survey|sample|sampling|capture)?(year|yr)|season|(visit|survey|trip)(id|no|number)?";

    private FieldRows() {}

    public static List<Column> headed(FishTable rows, String keys) {
        Pattern usual = Pattern.compile(keys);
        return rows.table().columns(heading -> usual.matcher(heading.key()).matches());
    }

    /** The same without a length that stands beside a width, which is that of the water and not of fish. */
    public static List<Column> ofFish(FishTable rows, String keys) {
        boolean hasWidth = !headed(rows, "(mean|avg|wetted)*width(m|ft)?").isEmpty();
        return headed(rows, keys).stream()
                .filter(column -> !(hasWidth && column.heading().key().equals("length")))
                .toList();
    }

    public static boolean describesFish(Column column) {
        return column.heading().key().matches(SPECIES + "|" + CLASSES + "|size");
    }

    /**
     * The rows that show what was fished: those that pass the filter, and those that fail it only for their kind of
     * fish. A pass or site in which the chosen kind was not caught is known from the latter alone.
     */
    public static FishTable fished(Inputs inputs) {
        FishTable chosen = inputs.table();
        Map<String, List<String>> where = new LinkedHashMap<>();
        inputs.find(Settings.WHERE).orElse(List.of()).stream()
                .filter(each -> !describesFish(chosen.table().column(each.getKey())))
                .forEach(each -> where.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                        .add(each.getValue()));
        return FishTable.of(chosen.table(), where, inputs::warn);
    }

    /** Whether the row at a position among all is one of some. */
    public static IntPredicate among(FishTable all, FishTable some) {
        int[] numbers =
                IntStream.range(0, some.size()).map(some::rowNumber).sorted().toArray();
        return i -> Arrays.binarySearch(numbers, all.rowNumber(i)) >= 0;
    }

    public static FishTable withValue(FishTable rows, Column column) {
        List<String> cells = rows.texts(column);
        return rows.keep(i -> !cells.get(i).isEmpty());
    }

    /** For each row, a number from 0 that it shares with the rows that agree with it in all these columns. */
    public static int[] keys(FishTable rows, List<Column> columns) {
        int[] keys = new int[rows.size()];
        for (Column column : columns) {
            List<String> cells = rows.groups(column);
            Map<Map.Entry<Integer, String>, Integer> known = new HashMap<>();
            Arrays.setAll(keys, i -> known.computeIfAbsent(Map.entry(keys[i], cells.get(i)), key -> known.size()));
        }
        return keys;
    }

    /**
     * The columns that tell visits apart. A date does so only where the same part of a visit, such as pass 1, has
     * several dates; otherwise the visit took several days.
     */
    public static List<Column> withDate(Inputs inputs, FishTable rows, List<Column> visit, List<Column> parts) {
        List<Column> undated = joined(visit, parts);
        return joined(
                visit,
                SampleDates.column(inputs)
                        .filter(date ->
                                !rows.texts(date).stream().anyMatch(cell -> cell.isEmpty() || cell.contains(":")))
                        .filter(date -> different(rows, joined(undated, List.of(date))) > different(rows, undated))
                        .stream()
                        .toList());
    }

    public static int different(FishTable rows, List<Column> columns) {
        return Arrays.stream(keys(rows, columns)).max().orElse(-1) + 1;
    }

    public static List<Column> joined(List<Column> some, List<Column> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }

    public static List<String> values(FishTable rows, Column column) {
        return rows.groups(column).stream()
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    /** Warns of rows that are not of one species, at one place, in one season. */
    public static void warnIfPooled(Inputs inputs, FishTable rows, Column... ofSamples) {
        Strata.warnIfSeveralPopulations(NoFishRows.without(rows));
        warnIfPooled(rows, headed(rows, OTHER_PLACES));
        warnIfSeveralTimes(inputs, rows, ofSamples);
    }

    /** A column of visits that numbers the samples, or the rows, is no sign of pooling. */
    public static void warnIfSeveralTimes(Inputs inputs, FishTable rows, Column... ofSamples) {
        List<Column> times = headed(rows, TIMES).stream()
                .filter(column -> !List.of(ofSamples).contains(column) && !numbersRows(rows, column))
                .toList();
        if (!warnIfPooled(rows, times)) {
            SampleDates.column(inputs).ifPresent(date -> {
                List<Integer> years = SampleDates.distantYears(rows, date);
                if (!years.isEmpty()) {
                    rows.note("the rows were taken together, although the dates in column " + Wording.quote(date.name())
                            + " lie over half a year apart, in " + Wording.list(years)
                            + ". Choose the dates of one survey with --where.");
                }
            });
        }
    }

    /** Refuses a label that two rows share, and names the columns in which such rows may differ. */
    public static void refuseRepeats(Inputs inputs, FishTable rows, Column column, List<?> labels) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < labels.size(); i++) {
            if (!seen.add(labels.get(i))) {
                throw rows.error(
                        i,
                        column,
                        "occurs twice. If the table holds several sites, years or species, choose one with --where."
                                + populations(
                                        rows,
                                        SampleDates.column(inputs).stream().toList()));
            }
        }
    }

    /** A sentence for each column of places, times or species, or of these others, in which the rows differ. */
    public static String populations(FishTable rows, List<Column> others) {
        FishTable fish = NoFishRows.without(rows);
        return joined(headed(rows, String.join("|", PLACES, TIMES, SPECIES)), others).stream()
                .filter(column -> values(fish, column).size() > 1)
                .map(column -> " Column " + Wording.quote(column.name()) + " holds "
                        + Wording.list(values(fish, column)) + ".")
                .collect(Collectors.joining());
    }

    /** "row 4" or "rows 4, 9". */
    public static String rowNumbers(FishTable rows, BitSet positions) {
        return (positions.cardinality() == 1 ? "row " : "rows ")
                + Wording.list(positions.stream().mapToObj(rows::rowNumber).toList());
    }

    /** Logs that the rows at these positions are not used. */
    public static void leaveOut(FishTable rows, IntPredicate position, String reason) {
        rows.keep(position.negate(), reason);
    }

    public static void interpret(FishTable rows, String sentence) {
        rows.table().log().interpret(sentence);
    }

    /** Logs an interpretation that changes the answer, and warns of it with what to do if it is wrong. */
    public static void assume(FishTable rows, String statement, String advice) {
        interpret(rows, statement.substring(0, 1).toUpperCase(Locale.ROOT) + statement.substring(1) + ".");
        rows.note(statement + ". " + advice);
    }

    private static boolean numbersRows(FishTable rows, Column column) {
        return column.heading().key().matches("(visit|survey|trip).*")
                && !column.heading().key().matches(".*(year|yr)")
                && values(rows, column).size() == rows.size();
    }

    private static boolean warnIfPooled(FishTable rows, List<Column> columns) {
        List<Column> mixed =
                columns.stream().filter(each -> values(rows, each).size() > 1).toList();
        mixed.forEach(column -> rows.note("the rows were taken together, although column "
                + Wording.quote(column.name()) + " holds " + Wording.list(values(rows, column))
                + ". Choose one with --where."));
        return !mixed.isEmpty();
    }
}

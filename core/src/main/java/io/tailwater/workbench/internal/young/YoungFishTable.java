package io.tailwater.workbench.internal.young;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.young.YoungFish;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.input.FishColumns;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table with a row for each age-0 fish, and a column for each span of its otolith. */
final class YoungFishTable {
    static final int OLDEST_DAYS = 1000;

    static final Setting<String> DAYS = Setting.column(
            ColumnRole.of(
                    "age", "(daily|final|consensus)?age(in)?(d|days?)?|(daily|mean)?(rings|ringcount)|days(old)?"),
            "The column of ages in days.");
    static final Setting<String> SITE = Setting.column(
            ColumnRole.of("site", "site(name|id)?|station|location|loc|reach|river|stream"), "The column of sites.");
    static final Setting<List<String>> RADII = Setting.columns(
            "radii",
            "The columns of the otolith's radius at the end of each span, in order. By default those named like radius_20.");
    static final Setting<List<String>> INCREMENTS = Setting.columns(
            "increments",
            "Instead, the columns of its growth in each span from hatching on. By default those named like growth_20_40.");
    static final Setting<Integer> SPAN_DAYS =
            Setting.whole("span-days", "The days in a span.", 1, 100).orElse("20");

    private static final Pattern RADIUS =
            Pattern.compile("(?:otolith )?(?:radius|rad|r) ?(?:at )?(?:day |d ?)?(\\d{1,4}) ?(?:d|days?)?(?: .?m)?");
    private static final Pattern INCREMENT =
            Pattern.compile("(?:growth|increment|inc) ?\\d{1,4} (?:to )?(\\d{1,4}) ?(?:d|days?)?(?: .?m)?");

    private YoungFishTable() {}

    /** One fish for each row, without increments. The rows must have a date and an age. */
    static List<YoungFish> aged(Inputs inputs, FishTable rows) {
        return fish(inputs, rows, List.of());
    }

    /** The same with increments. */
    static List<YoungFish> measured(Inputs inputs, FishTable rows) {
        return fish(inputs, rows, increments(inputs, rows));
    }

    /** For each span from hatching on, the growth of each fish; NaN if it is unknown or the fish was caught first. */
    static List<double[]> increments(Inputs inputs, FishTable rows) {
        if (inputs.has(RADII) && inputs.has(INCREMENTS)) {
            throw new InputException("give --radii or --increments, not both.");
        }
        List<Column> radii = inputs.has(INCREMENTS) ? List.of() : columns(inputs, RADII, RADIUS);
        List<Column> columns = radii.isEmpty() ? columns(inputs, INCREMENTS, INCREMENT) : radii;
        if (columns.isEmpty()) {
            throw rows.table().lacks("columns of otolith growth", "Name them with --radii or --increments.");
        }
        List<double[]> values =
                columns.stream().map(column -> measurements(rows, column)).toList();
        for (int span = radii.size() - 1; span >= 0; span--) {
            toIncrements(
                    rows,
                    radii.get(span),
                    values.get(span),
                    span == 0 ? new double[rows.size()] : values.get(span - 1));
        }
        inputs.findColumn(DAYS).ifPresent(age -> dropUnfinished(rows, values, ages(rows, age), inputs.get(SPAN_DAYS)));
        return values;
    }

    /** An otolith never stops growing, so a 0 marks a span that was not measured. */
    private static double[] measurements(FishTable rows, Column column) {
        double[] values = rows.numbers(column, 0, 1e6, "Use the measurement, or leave it empty.");
        if (Arrays.stream(values).anyMatch(value -> value == 0)) {
            rows.note("zeros in column " + Wording.quote(column.name()) + " were taken as not measured.");
        }
        return Arrays.stream(values)
                .map(value -> value == 0 ? Double.NaN : value)
                .toArray();
    }

    private static double[] ages(FishTable rows, Column column) {
        return rows.numbers(column, 0, OLDEST_DAYS, "Use the age in days.");
    }

    private static void dropUnfinished(FishTable rows, List<double[]> increments, double[] ages, int days) {
        SortedSet<Integer> unfinished = new TreeSet<>();
        for (int span = 0; span < increments.size(); span++) {
            double[] growth = increments.get(span);
            for (int i = 0; i < growth.length; i++) {
                if (ages[i] + 0.5 < (span + 1) * days && !Double.isNaN(growth[i])) {
                    growth[i] = Double.NaN;
                    unfinished.add(rows.rowNumber(i));
                }
            }
        }
        if (!unfinished.isEmpty()) {
            rows.note("spans that end after the fish was caught were left out, in rows " + Wording.list(unfinished)
                    + ".");
        }
    }

    private static void toIncrements(FishTable rows, Column column, double[] radii, double[] before) {
        for (int i = 0; i < radii.length; i++) {
            if (radii[i] < before[i]) {
                throw rows.error(
                        i,
                        column,
                        "is less than the radius before it. Correct it, or if the columns hold"
                                + " the growth in each span, name them with --increments.");
            }
            radii[i] -= before[i];
        }
    }

    private static List<YoungFish> fish(Inputs inputs, FishTable rows, List<double[]> increments) {
        List<LocalDate> caught = rows.dates(inputs.column(FishColumns.DATE));
        double[] ages = ages(rows, inputs.column(DAYS));
        if (Arrays.stream(ages).anyMatch(age -> age % 1 > 0)) {
            rows.note("ages with a fraction were rounded to whole days.");
        }
        return IntStream.range(0, ages.length)
                .mapToObj(i -> new YoungFish(
                        caught.get(i),
                        (int) Math.round(ages[i]),
                        increments.stream().map(span -> span[i]).toList()))
                .toList();
    }

    /** The columns named, or else those with a usual heading. A heading that gives a day must give the right one. */
    private static List<Column> columns(Inputs inputs, Setting<List<String>> setting, Pattern usual) {
        FishTable rows = inputs.table();
        List<Column> columns = inputs.has(setting)
                ? inputs.columns(setting)
                : rows.table().columns(heading -> lastDay(heading, usual) > 0).stream()
                        .sorted(Comparator.comparingInt(column -> lastDay(column.heading(), usual)))
                        .toList();
        int days = inputs.get(SPAN_DAYS);
        for (int span = 0; span < columns.size() && !inputs.has(setting); span++) {
            if (lastDay(columns.get(span).heading(), usual) != (span + 1) * days) {
                throw new InputException(rows.table().file() + ": column "
                        + Wording.quote(columns.get(span).name())
                        + " should end on day " + (span + 1) * days + ", as spans of " + days
                        + " days follow each other from hatching. Set --span-days, or name the columns in order with --"
                        + setting.name() + ".");
            }
        }
        if (!inputs.has(setting) && !columns.isEmpty()) {
            rows.note("these columns were taken as the " + setting.name() + ": "
                    + Wording.list(columns.stream().map(Column::name).toList()) + ".");
        }
        return columns;
    }

    private static int lastDay(Heading heading, Pattern usual) {
        Matcher day = usual.matcher(String.join(" ", heading.words()));
        return day.matches() ? Integer.parseInt(day.group(1)) : 0;
    }

    /** Warns if fish of several sites are set beside the flows of one gauge. */
    static void checkOneSite(Inputs inputs, FishTable rows) {
        for (Column site : rows.table().columns(SITE.role().orElseThrow()::fits)) {
            List<String> sites = rows.groups(site).stream()
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            if (sites.size() > 1 && inputs.hasFlows()) {
                rows.note("fish from several sites (" + Wording.list(sites)
                        + ") were all given the same flows. Keep those of one gauge with --where "
                        + Wording.quote(site.name() + "=" + sites.get(0)) + ".");
            }
        }
    }
}

package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which columns of a flow table hold the site, the date, the discharge and its unit. */
record DischargeColumns(
        Column date,
        List<Column> times,
        Column discharge,
        @Nullable Column site,
        @Nullable Column unit,
        @Nullable Column parameter,
        @Nullable Column statistic) {
    private static final List<String> DATES = List.of("date", "datetime", "timestamp", "time", "day");
    private static final List<String> SITES =
            List.of("siteno", "monitoringlocationid", "sitenumber", "siteid", "site", "gauge", "gage", "station");
    private static final List<String> UNITS = List.of("unitofmeasure", "unit", "units");
    private static final Pattern USGS_DAILY_MEAN = Pattern.compile("(.* )?(00060|72137|30208) 00003");
    private static final Pattern USGS_READING = Pattern.compile("(.* )?(00060|72137|30208)( 00000| 00011)?");
    private static final Pattern NAMED =
            Pattern.compile("(.* )?(discharge|(stream|out)?flow|q|cfs|cms|m3 ?s|ft3 ?s)( .*)?");
    private static final Pattern ABOUT_THE_VALUE =
            Pattern.compile("(.* )?(cd|code|flag|qualifiers?|quality|status|min|max|minimum|maximum|date)( .*)?");

    static boolean isKnown(Heading heading) {
        return isDate(heading) || SITES.contains(heading.key()) || rank(heading) > 0;
    }

    static DischargeColumns of(Table table) {
        Column date = first(table, DATES);
        if (date == null) {
            date = table.columns(DischargeColumns::isDate).stream()
                    .findFirst()
                    .orElseThrow(() -> table.lacks("column of dates", "Name it \"date\"."));
        }
        return new DischargeColumns(
                date,
                timesBeside(table, date),
                dischargeOf(table),
                first(table, SITES),
                first(table, UNITS),
                first(table, List.of("parametercode")),
                first(table, List.of("statisticid")));
    }

    static boolean hasDischarge(Table table) {
        return !table.columns(heading -> rank(heading) > 0).isEmpty();
    }

    /** False for the rows of a long-format USGS table that hold another quantity, or a daily extreme. */
    boolean isDischarge(int row) {
        return (parameter == null || parameter.text(row).matches("0*(60|72137|30208)"))
                && (statistic == null || statistic.text(row).matches("0*(3|11)?"));
    }

    /** The time of day with its zone, so that the hour repeated when clocks go back is not a repeated reading. */
    String timeOfDay(int row) {
        String stamp = date.text(row);
        int colon = stamp.indexOf(':');
        String time = colon < 2 ? "" : stamp.substring(colon - 2);
        return times.isEmpty()
                ? time
                : times.stream().map(column -> column.text(row)).collect(Collectors.joining(" ", time + " ", ""));
    }

    private static List<Column> timesBeside(Table table, Column date) {
        return table.columns(heading -> heading.key().matches("time|hour|tzcd") && !heading.equals(date.heading()));
    }

    private static Column dischargeOf(Table table) {
        int best = table.columns(heading -> true).stream()
                .mapToInt(column -> rank(column.heading()))
                .max()
                .orElse(0);
        if (best == 0) {
            throw table.lacks("column of discharge", "Name it \"discharge_cfs\" or \"discharge_cms\".");
        }
        List<Column> found = table.columns(heading -> rank(heading) == best);
        if (found.size() > 1) {
            throw new InputException(table.file() + ": more than one column could be the discharge: "
                    + Wording.list(found.stream().map(Column::name).toList()) + ". Remove or rename all but one.");
        }
        return found.get(0);
    }

    private static boolean isDate(Heading heading) {
        return DATES.contains(heading.key()) || heading.words().contains("date");
    }

    /** How surely a heading names the daily mean discharge; 0 if it does not. */
    private static int rank(Heading heading) {
        String words = String.join(" ", heading.words());
        if (USGS_DAILY_MEAN.matcher(words).matches()) {
            return 4;
        }
        if (USGS_READING.matcher(words).matches()) {
            return 3;
        }
        if (ABOUT_THE_VALUE.matcher(words).matches()) {
            return 0;
        }
        return NAMED.matcher(words).matches() ? 2 : heading.key().equals("value") ? 1 : 0;
    }

    private static @Nullable Column first(Table table, List<String> keys) {
        return keys.stream()
                .flatMap(key -> table.columns(heading -> heading.key().equals(key)).stream())
                .findFirst()
                .orElse(null);
    }
}

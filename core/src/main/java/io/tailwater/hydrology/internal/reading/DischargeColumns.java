package io.tailwater.hydrology.internal.reading;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which columns of a flow table hold the site, the date, the discharge and its unit. */
public record DischargeColumns(
        Column date,
        List<Column> yearAndMonth,
        List<Column> times,
        Column discharge,
        @Nullable Column site,
        @Nullable Column unit,
        @Nullable Column parameter,
        @Nullable Column statistic,
        @Nullable Column series,
        List<Column> remarks) {
    static final String CHOOSE_A_SERIES = "To use one alone, name it as flow.series in a study or with --series.";

    private static final Pattern SERIES_IN_HEADING = Pattern.compile("(\\d+)_(00060|72137|30208)(_\\d{5})?");
    private static final List<String> DATES = List.of("date", "datetime", "timestamp", "time", "day");
    private static final List<String> SITES =
            List.of("siteno", "monitoringlocationid", "sitenumber", "siteid", "site", "gauge", "gage", "station");
    private static final List<String> UNITS = List.of("unitofmeasure", "unit", "units");
    private static final Pattern USGS_DAILY_MEAN = Pattern.compile("(.* )?(00060|72137|30208) (00003|mean)");
    private static final Pattern USGS_READING = Pattern.compile("(.* )?(00060|72137|30208)( 00000| 00011)?");
    private static final Pattern YEAR = Pattern.compile("(1[89]|2[01])\\d\\d");
    private static final Pattern DAY = Pattern.compile("\\d\\d?");
    private static final Pattern RELEASE = Pattern.compile("(.* )?releases?( .*)?");
    private static final Pattern NAMED =
            Pattern.compile("(.* )?(discharge|(stream|out)?flow|q|cfs|cms|m3 ?s|ft3 ?s)( .*)?");
    private static final Pattern ABOUT_THE_VALUE =
            Pattern.compile("(.* )?(cd|code|flag|qualifiers?|quality|status|min|max|minimum|maximum|date)( .*)?");

    public static boolean isKnown(Heading heading) {
        return isDate(heading) || SITES.contains(heading.key()) || rank(heading) > 0;
    }

    /** Whether this is the column of a series that the user named, by its heading or by RDB's number for it. */
    public static boolean isOf(Heading heading, @Nullable String series) {
        return series != null
                && (heading.key().equals(new Heading(series, "").key())
                        || (rank(heading) > 0 && seriesIn(heading).equals(series)));
    }

    /** The columns of a table; {@code series} names that of the discharge, or is null for the likeliest. */
    public static DischargeColumns of(Table table, @Nullable String series) {
        Column date = first(table, DATES);
        if (date == null) {
            date = table.columns(DischargeColumns::isDate).stream()
                    .findFirst()
                    .orElseThrow(() -> table.lacks("column of dates", "Name it \"date\"."));
        }
        Column discharge = dischargeOf(table, series);
        String codes = discharge.heading().key() + "cd";
        return new DischargeColumns(
                date,
                yearAndMonthBeside(table, date),
                timesBeside(table, date),
                discharge,
                first(table, SITES),
                first(table, UNITS),
                first(table, List.of("parametercode")),
                first(table, List.of("statisticid")),
                first(table, List.of("timeseriesid")),
                table.columns(heading ->
                        heading.key().equals(codes) || heading.key().matches("approvals?(status)?|qualifiers?")));
    }

    /** RDB's number for the series, as in 51605_00060_00003; otherwise empty. */
    String seriesInHeading() {
        return seriesIn(discharge.heading());
    }

    private static String seriesIn(Heading heading) {
        Matcher series = SERIES_IN_HEADING.matcher(heading.text());
        return series.matches() ? series.group(1) : "";
    }

    public static boolean hasDischarge(Table table) {
        return !table.columns(heading -> rank(heading) > 0).isEmpty();
    }

    /** False for the rows of a long-format USGS table that hold another quantity, or a daily extreme. */
    boolean isDischarge(int row) {
        return (parameter == null || Reading.isDischarge(parameter.text(row)))
                && (statistic == null || Reading.isMeanOrInstant(statistic.text(row)));
    }

    /** The row's date, from one column or from three. */
    LocalDate day(int row) {
        if (yearAndMonth.isEmpty()) {
            return date.date(row);
        }
        Column year = yearAndMonth.get(0);
        Column month = yearAndMonth.get(1);
        if (!YEAR.matcher(year.text(row)).matches()) {
            throw year.error(row, "is not a year from 1800 to 2199.");
        }
        int monthNumber = FlowOptions.monthNamed(month.text(row))
                .orElseThrow(() -> month.error(row, "is not a month. Use 1 to 12."));
        YearMonth inMonth = YearMonth.of(Integer.parseInt(year.text(row)), monthNumber);
        if (!DAY.matcher(date.text(row)).matches() || !inMonth.isValidDay(Integer.parseInt(date.text(row)))) {
            throw date.error(row, "is not a day of " + inMonth + ".");
        }
        return inMonth.atDay(Integer.parseInt(date.text(row)));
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

    /** Empty unless the date's column holds only the day of the month. */
    private static List<Column> yearAndMonthBeside(Table table, Column date) {
        Column year = first(table, List.of("year", "yr"));
        Column month = first(table, List.of("month", "mon", "mo"));
        return year != null && month != null && DAY.matcher(date.text(0)).matches() ? List.of(year, month) : List.of();
    }

    private static List<Column> timesBeside(Table table, Column date) {
        return table.columns(heading -> heading.key().matches("time|hour|tzcd") && !heading.equals(date.heading()));
    }

    private static Column dischargeOf(Table table, @Nullable String series) {
        Predicate<Heading> eligible = heading -> series == null || isOf(heading, series);
        int best = table.columns(eligible).stream()
                .mapToInt(column -> rank(column.heading()))
                .max()
                .orElse(0);
        if (best == 0 && series == null) {
            throw table.lacks("column of discharge", "Name it \"discharge_cfs\" or \"discharge_cms\".");
        }
        List<Column> found = table.columns(eligible.and(heading -> rank(heading) == best));
        if (found.size() > 1) {
            throw new InputException(table.file() + ": more than one column could be the discharge: "
                    + Wording.list(found.stream().map(Column::name).toList()) + ". Remove or rename all but one. "
                    + CHOOSE_A_SERIES);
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
            return 5;
        }
        if (USGS_READING.matcher(words).matches()) {
            return 4;
        }
        if (ABOUT_THE_VALUE.matcher(words).matches()) {
            return 0;
        }
        if (NAMED.matcher(words).matches()) {
            return 3;
        }
        return heading.key().equals("value") ? 2 : RELEASE.matcher(words).matches() ? 1 : 0;
    }

    private static @Nullable Column first(Table table, List<String> keys) {
        return keys.stream()
                .flatMap(key -> table.columns(heading -> heading.key().equals(key)).stream())
                .findFirst()
                .orElse(null);
    }
}

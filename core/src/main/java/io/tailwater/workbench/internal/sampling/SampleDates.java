package io.tailwater.workbench.internal.sampling;

import io.tailwater.InputException;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts rows in order of time. Only the order is needed, so a date may lack its century or its year, or leave open
 * whether the day or the month is first.
 */
public final class SampleDates {
    private static final List<String> HEADINGS = List.of(
            "(sample|sampling|survey|capture|catch|collection|event|visit|set)?date(time|sampled|caught|captured)?"
                    + "(ymd|mdy|dmy|yyyymmdd|mmddyyyy|ddmmyyyy)?|timestamp",
            "(sample|sampling|fishing|julian)?(day|night)(no|number|ofyear)?|doy",
            "week(no|number)?");

    public static final Setting<String> DATE = Setting.column(
            ColumnRole.of("date", String.join("|", HEADINGS)),
            "The column of dates or day numbers, which orders samples that have no numbers.");

    private static final Pattern CLOCK = Pattern.compile("(?i)T?(\\d{1,2}):(\\d\\d)(:\\d\\d)? ?([ap]m)?");
    private static final Pattern DAY_NUMBER = Pattern.compile("(?i)((day|night|week|d) ?)?\\d{1,5}");
    private static final int LONGEST_CELL = 60;
    private static final int HALF_YEAR_DAYS = 183;
    private static final int LEAP_YEAR = 2000;

    private SampleDates() {}

    public static boolean isOfDays(Column column) {
        return HEADINGS.stream().anyMatch(column.heading().key()::matches);
    }

    public static Optional<Column> column(Inputs inputs) {
        if (inputs.has(DATE)) {
            return inputs.findColumn(DATE);
        }
        return HEADINGS.stream()
                .flatMap(usual -> FieldRows.headed(inputs.table(), usual).stream())
                .findFirst();
    }

    /**
     * Each row's place in time, from 1, with ties alike; nothing if the cells do not tell.
     *
     * @param byClock whether times of day part the rows of one date, as they should not where each row is a fish
     */
    public static Optional<int[]> ranks(FishTable rows, Column column, boolean byClock) {
        List<String> cells = rows.texts(column);
        if (cells.isEmpty() || cells.stream().anyMatch(cell -> cell.isEmpty() || cell.length() > LONGEST_CELL)) {
            return Optional.empty();
        }
        List<String> times = beside(rows, "(start|sample|set)?time").orElse(cells);
        List<int[]> orders = new ArrayList<>();
        for (long[] days : readings(rows, column, cells)) {
            orders.add(ranks(IntStream.range(0, days.length)
                    .mapToLong(i ->
                            days[i] * 86_400 + (byClock ? Math.max(seconds(cells.get(i)), seconds(times.get(i))) : 0))
                    .toArray()));
        }
        return orders.stream()
                .findFirst()
                .filter(first -> orders.stream().allMatch(order -> Arrays.equals(order, first)));
    }

    /** The years of a column's dates, if they lie over half a year apart however they are read. */
    static List<Integer> distantYears(FishTable rows, Column column) {
        FishTable dated = FieldRows.withValue(rows, column);
        List<String> cells = dated.texts(column);
        if (cells.stream().anyMatch(cell -> cell.length() < 6 || cell.length() > LONGEST_CELL)) {
            return List.of();
        }
        List<long[]> readings = calendarDays(dated, column, cells);
        if (readings.isEmpty() || readings.stream().anyMatch(SampleDates::isOneSeason)) {
            return List.of();
        }
        return Arrays.stream(readings.get(0))
                .mapToObj(day -> LocalDate.ofEpochDay(day).getYear())
                .distinct()
                .sorted()
                .toList();
    }

    /** The place of each key among the different keys, from 1. */
    public static int[] ranks(long[] keys) {
        long[] sorted = Arrays.stream(keys).distinct().sorted().toArray();
        return Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(sorted, key) + 1)
                .toArray();
    }

    /** The day of each row, under each way in which the column can be read. */
    private static List<long[]> readings(FishTable rows, Column column, List<String> cells) {
        if (!cells.stream().allMatch(cell -> DAY_NUMBER.matcher(cell).matches())) {
            return calendarDays(rows, column, cells).stream()
                    .filter(days -> hasCentury(cells) || isOneSeason(days))
                    .toList();
        }
        Optional<List<String>> years = beside(rows, "year|yr");
        Optional<List<String>> months = beside(rows, "month|mon?");
        if (months.isPresent() && column.heading().key().equals("day")) {
            List<String> dates = IntStream.range(0, cells.size())
                    .mapToObj(i -> months.get().get(i) + " " + cells.get(i) + " "
                            + years.map(each -> each.get(i)).orElse(""))
                    .toList();
            return days(dates, "mdy").filter(days -> years.isPresent() || isOneSeason(days)).stream()
                    .toList();
        }
        long[] numbers = cells.stream()
                .mapToLong(cell -> Long.parseLong(cell.replaceAll("\\D", "")))
                .toArray();
        return wrapsAround(numbers) ? List.of() : List.of(numbers);
    }

    private static boolean hasCentury(List<String> cells) {
        return Ordinal.tokens(cells.get(0)).stream().anyMatch(token -> token.matches("\\d{4,}"));
    }

    private static List<long[]> calendarDays(FishTable rows, Column column, List<String> cells) {
        try {
            return List.of(
                    rows.dates(column).stream().mapToLong(LocalDate::toEpochDay).toArray());
        } catch (InputException incomplete) {
            return Stream.of("mdy", "dmy", "ymd")
                    .flatMap(order -> days(cells, order).stream())
                    .toList();
        }
    }

    /** Whether numbers such as 30, 31, 1, 2 may run past the end of a month, or of a year's weeks or days. */
    private static boolean wrapsAround(long[] numbers) {
        long[] sorted = Arrays.stream(numbers).sorted().toArray();
        long last = sorted[sorted.length - 1];
        return IntStream.of(31, 53, 366)
                .filter(cycle -> last <= cycle && last > 0.8 * cycle)
                .anyMatch(cycle ->
                        IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] - sorted[i - 1] > cycle / 2));
    }

    private static boolean isOneSeason(long[] days) {
        return Arrays.stream(days).max().orElse(0) - Arrays.stream(days).min().orElse(0) <= HALF_YEAR_DAYS;
    }

    /** The days of dates whose parts stand in an order such as "dmy", if all are days of the calendar. */
    private static Optional<long[]> days(List<String> cells, String order) {
        Map<String, Long> known = new HashMap<>();
        try {
            return Optional.of(cells.stream()
                    .mapToLong(cell -> known.computeIfAbsent(cell, text -> day(text, order)))
                    .toArray());
        } catch (DateTimeException | NumberFormatException otherOrder) {
            return Optional.empty();
        }
    }

    private static long day(String cell, String order) {
        List<String> parts = Ordinal.tokens(CLOCK.matcher(cell).replaceFirst(""));
        String places = parts.size() == 2 && order.endsWith("y") ? order.substring(0, 2) : order;
        if (parts.size() != places.length()) {
            throw new DateTimeException(cell);
        }
        int year = parts.size() == 2 ? LEAP_YEAR : Integer.parseInt(parts.get(places.indexOf('y')));
        String month = parts.get(places.indexOf('m')).toUpperCase(Locale.ROOT);
        return LocalDate.of(
                        year < 100 ? year + (year < 69 ? 2000 : 1900) : year,
                        Arrays.stream(Month.values())
                                .filter(each ->
                                        month.length() >= 3 && each.name().startsWith(month))
                                .findFirst()
                                .orElseGet(() -> Month.of(Integer.parseInt(month))),
                        Integer.parseInt(parts.get(places.indexOf('d'))))
                .toEpochDay();
    }

    private static int seconds(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.find()) {
            return 0;
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        return 3_600 * hour + 60 * Integer.parseInt(clock.group(2));
    }

    private static Optional<List<String>> beside(FishTable rows, String headings) {
        return FieldRows.headed(rows, headings).stream().findFirst().map(rows::texts);
    }
}

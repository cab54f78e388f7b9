package io.tailwater.table;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a date as one cell gives them, before its column has settled their order and the century.
 *
 * @param order their order, or null if the cell does not show it
 * @param time what follows the date: a time of day, or nothing
 */
record WrittenDate(
        int first, int second, int third, @Nullable Order order, boolean shortYear, String time) {
    /** Where the year, the month and the day stand. */
    enum Order {
        MONTH_FIRST,
        DAY_FIRST,
        YEAR_FIRST
    }

    private static final int LONGEST = 100;
    private static final String YEAR = "(\\d{4}|\\d\\d)(?!\\d)";
    private static final String REST = "(?:(?:[T_:]|,?\\s++(?:at |- )?|,)(.*+))?";
    private static final Pattern WEEKDAY = Pattern.compile("(?i)(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+[.,]*+\\s++");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d\\d?)[-/. ](\\d\\d?)Z?" + REST);
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T_]|\\s++|(?=\\d{4}(?:\\d\\d)?$)|$)(.*+)");
    private static final Pattern NUMBERS = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]" + YEAR + REST);
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*+(\\p{L}{3,9})[-/., ]*+" + YEAR + REST);
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(\\p{L}{3,9})[-/. ]++(\\d\\d?)(?:st|nd|rd|th)?[-/, ]++" + YEAR + REST);
    private static final Pattern YEAR_AND_NAME = Pattern.compile("(\\d{4})[-/. ]?(\\p{L}{3,9})[-/. ]?(\\d\\d?)" + REST);

    /** Null unless the cell has the form of a date. A month that is not named in English becomes 0. */
    static @Nullable WrittenDate in(String cell) {
        if (isIso(cell)) {
            return new WrittenDate(
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10),
                    Order.YEAR_FIRST,
                    false,
                    "");
        }
        if (cell.length() > LONGEST) {
            return null;
        }
        Matcher date = WEEKDAY.matcher(cell);
        date.region(date.lookingAt() ? date.end() : 0, cell.length());
        if (date.usePattern(YEAR_FIRST).matches()
                || date.usePattern(COMPACT).matches()
                || date.usePattern(YEAR_AND_NAME).matches()) {
            return of(date, Order.YEAR_FIRST);
        }
        if (date.usePattern(NUMBERS).matches()) {
            return of(date, null);
        }
        if (date.usePattern(DAY_AND_NAME).matches()) {
            return of(date, Order.DAY_FIRST);
        }
        return date.usePattern(NAME_AND_DAY).matches() ? of(date, Order.MONTH_FIRST) : null;
    }

    /** Whether the cell is a date in some order, with a year that a record could have. */
    static boolean isDate(String cell) {
        WrittenDate date = in(cell);
        return date != null && (date.fits(Order.MONTH_FIRST) || date.fits(Order.DAY_FIRST));
    }

    int year(Order ofColumn) {
        return own(ofColumn) == Order.YEAR_FIRST ? first : third;
    }

    int month(Order ofColumn) {
        return own(ofColumn) == Order.MONTH_FIRST ? first : second;
    }

    int day(Order ofColumn) {
        return switch (own(ofColumn)) {
            case MONTH_FIRST -> second;
            case DAY_FIRST -> first;
            case YEAR_FIRST -> third;
        };
    }

    /** Whether the numbers could be a date in this order. */
    boolean fits(Order ofColumn) {
        int month = month(ofColumn);
        int day = day(ofColumn);
        return (shortYear || ColumnDates.isYear(year(ofColumn)))
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).maxLength();
    }

    private Order own(Order ofColumn) {
        return order == null ? ofColumn : order;
    }

    private static @Nullable WrittenDate of(Matcher date, @Nullable Order order) {
        String rest = date.group(4) == null ? "" : date.group(4);
        String time = rest.equals("--:--") ? "" : rest;
        boolean shortYear = order != Order.YEAR_FIRST && date.group(3).length() == 2;
        return time.isEmpty() || TimeOfDay.isWritten(time)
                ? new WrittenDate(part(date, 1), part(date, 2), part(date, 3), order, shortYear, time)
                : null;
    }

    private static int part(Matcher date, int group) {
        String text = date.group(group).toUpperCase(Locale.ROOT);
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(text)) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** Most files have only such dates, and a new process reads them several times faster without a pattern. */
    private static boolean isIso(String cell) {
        boolean iso = cell.length() == 10;
        for (int i = 0; iso && i < 10; i++) {
            char c = cell.charAt(i);
            iso = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
        }
        return iso;
    }
}

package io.tailwater.table;

import io.tailwater.InputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a column writes day or month first. The whole column decides, since 01/02/2024 alone does not tell. */
enum DateStyle {
    MONTH_FIRST,
    DAY_FIRST,
    UNKNOWN;

    private static final String TIME = "(?:[T ]\\s*\\d{1,2}:\\d\\d.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})" + TIME);
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d{1,2})[- ]?(\\p{L}{3,9})[-., ]*(\\d{4})" + TIME);
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}{3,9})[-. ]+(\\d{1,2})[-, ]+(\\d{4})" + TIME);
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d{1,2}[-/. ]\\w{1,9}[-/. ]\\d\\d" + TIME);
    private static final Pattern SERIAL = Pattern.compile("\\d{1,5}(?:[.,]\\d+)?");
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;

    static DateStyle of(Stream<String> cells) {
        return cells.filter(cell -> !isIso(cell))
                .map(YEAR_LAST::matcher)
                .filter(Matcher::matches)
                .filter(date -> part(date, 1) > 12 || part(date, 2) > 12)
                .map(date -> part(date, 1) > 12 ? DAY_FIRST : MONTH_FIRST)
                .findFirst()
                .orElse(UNKNOWN);
    }

    LocalDate parse(String cell) {
        if (isIso(cell)) {
            return date(
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10));
        }
        Matcher date = YEAR_FIRST.matcher(cell);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return date(part(date, 1), part(date, 2), part(date, 3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            if (this == UNKNOWN && part(date, 1) != part(date, 2)) {
                throw new InputException("could have the day or the month first, and no date in the column tells.");
            }
            return this == DAY_FIRST
                    ? date(part(date, 3), part(date, 2), part(date, 1))
                    : date(part(date, 3), part(date, 1), part(date, 2));
        }
        if (date.usePattern(DAY_AND_NAME).matches()) {
            return date(part(date, 3), month(date.group(2)), part(date, 1));
        }
        if (date.usePattern(NAME_AND_DAY).matches()) {
            return date(part(date, 3), month(date.group(1)), part(date, 2));
        }
        if (SHORT_YEAR.matcher(cell).matches()) {
            throw new InputException("has a two-digit year, which does not tell the century.");
        }
        throw new InputException(
                SERIAL.matcher(cell).matches()
                        ? "looks like a spreadsheet's serial number, not a date. Format the column as dates."
                        : "is not a date.");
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

    private static int part(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException("does not name a month in English."))
                .getValue();
    }

    private static LocalDate date(int year, int month, int day) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new InputException("is outside the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new InputException("is not a day of the calendar.");
        }
    }
}

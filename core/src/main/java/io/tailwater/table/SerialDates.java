package io.tailwater.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A spreadsheet's dates that have lost their format: days since 1900, with the time of day as a fraction. */
final class SerialDates {
    private static final Pattern SERIAL = Pattern.compile("\\d{1,5}(?:[.,]\\d{1,20})?");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int FIVE_DIGITS = 10_000;
    private static final int MINUTES_A_DAY = 1440;

    private SerialDates() {}

    static boolean isSerial(String cell) {
        return SERIAL.matcher(cell).matches();
    }

    static double value(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    /** To the minute, since a fraction is often saved with too few digits for seconds. */
    static LocalDateTime moment(String cell) {
        return DAY_ZERO.atStartOfDay().plusMinutes(Math.round(value(cell) * MINUTES_A_DAY));
    }

    /** What else a column of these numbers could be; empty if they are surely serial numbers. */
    static Optional<String> otherMeaning(double[] values, LocalDate today) {
        int[] days = Arrays.stream(values)
                .mapToInt(value -> (int) value)
                .sorted()
                .distinct()
                .toArray();
        int last = days[days.length - 1];
        if (days[0] <= FALSE_LEAP_DAY || last < FIVE_DIGITS) {
            return Optional.of("years, or a count of days");
        }
        if (last > ChronoUnit.DAYS.between(DAY_ZERO, today.plusYears(1))) {
            return Optional.of("codes or Julian days, since as dates some lie in the future");
        }
        boolean daysOfYears = Arrays.stream(days).allMatch(day -> day % 1000 >= 1 && day % 1000 <= 366);
        boolean turnsYear = IntStream.range(1, days.length)
                .anyMatch(i -> days[i - 1] % 1000 >= 365 && days[i] == days[i - 1] / 1000 * 1000 + 1001);
        return daysOfYears && (turnsYear || last / 1000 <= today.getYear() % 100)
                ? Optional.of("two digits of a year and three of its day")
                : Optional.empty();
    }
}

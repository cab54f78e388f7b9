package io.tailwater.hydrology.internal.reading;

import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of dates without a year, such as "Jan 31", "31-Jan" or "01/31". */
record MonthDays(Column column, boolean dayFirst) {
    private static final Pattern FORM = Pattern.compile("(\\p{L}{3,9}|\\d\\d?)[-/ ]+(\\p{L}{3,9}|\\d\\d?)");

    /** The first such column of a table in which some cell tells the day from the month. */
    static Optional<MonthDays> in(Table table) {
        for (Column column : table.columns(heading -> true)) {
            for (int row = 0; row < table.rows(); row++) {
                Matcher parts = FORM.matcher(column.text(row));
                if (!parts.matches()) {
                    break;
                }
                if (fits(parts.group(1), parts.group(2)) != fits(parts.group(2), parts.group(1))) {
                    return Optional.of(new MonthDays(column, fits(parts.group(2), parts.group(1))));
                }
            }
        }
        return Optional.empty();
    }

    String month(int row) {
        return part(row, dayFirst ? 2 : 1);
    }

    String day(int row) {
        return part(row, dayFirst ? 1 : 2);
    }

    private String part(int row, int group) {
        Matcher parts = FORM.matcher(column.text(row));
        if (!parts.matches()) {
            throw column.error(row, "is not a month and a day, such as Jan 31.");
        }
        return parts.group(group);
    }

    private static boolean fits(String month, String day) {
        return FlowOptions.monthNamed(month).isPresent() && Character.isDigit(day.charAt(0));
    }
}

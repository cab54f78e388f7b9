package io.tailwater.table;

import io.tailwater.InputException;
import io.tailwater.table.WrittenDate.Order;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the dates of one column, which as a whole settles their order, their century and whether they are serial. */
final class ColumnDates {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;

    private final Optional<Order> order;
    private final OptionalInt lastYear;
    /** Why a number in this column is not taken for a spreadsheet's date, if it is not. */
    private final Optional<String> notSerial;

    private final boolean fractions;

    /**
     * Settles a column.
     *
     * @param cells those that have a value
     * @param doubts hears what had to be assumed
     */
    ColumnDates(Stream<String> cells, LocalDate today, Consumer<String> doubts) {
        List<WrittenDate> open = new ArrayList<>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        boolean anyWritten = false;
        boolean dashes = false;
        for (String cell : (Iterable<String>) cells::iterator) {
            WrittenDate date = WrittenDate.in(cell);
            anyWritten |= date != null;
            if (date != null && (date.order() == null || date.shortYear())) {
                open.add(date);
                dashes |= cell.indexOf('-') == 2 && cell.startsWith("-", 5);
            } else if (date == null && SerialDates.isSerial(cell)) {
                numbers.add(SerialDates.value(cell));
            }
        }
        List<WrittenDate> unordered =
                open.stream().filter(date -> date.order() == null).toList();
        order = DateOrder.of(unordered, dashes, doubts);
        lastYear = lastYear(open, order, today, doubts);
        double[] serials = numbers.build().toArray();
        fractions = DoubleStream.of(serials).anyMatch(serial -> serial != Math.rint(serial));
        notSerial = anyWritten || serials.length == 0
                ? Optional.of("other cells of the column are written as dates")
                : SerialDates.otherMeaning(serials, today).map(other -> "the column could as well hold " + other);
        if (notSerial.isEmpty()) {
            doubts.accept(
                    "the numbers were read as a spreadsheet's dates, counted from 1900, so that " + (int) serials[0]
                            + " is " + SerialDates.moment("" + (int) serials[0]).toLocalDate() + ".");
        }
    }

    static boolean isYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    boolean areSerial() {
        return notSerial.isEmpty();
    }

    boolean hasSerialTimes() {
        return areSerial() && fractions;
    }

    LocalDate parse(String cell) {
        WrittenDate date = WrittenDate.in(cell);
        if (date == null) {
            return serial(cell);
        }
        Order own = order.orElse(Order.MONTH_FIRST);
        if (order.isEmpty() && date.order() == null && (date.shortYear() || date.first() != date.second())) {
            throw new InputException(
                    date.first() > 12 && date.shortYear()
                            ? "could have the day or a two-digit year first, and no date in the column tells."
                            : "could have the day or the month first, and no date in the column tells.");
        }
        if (date.shortYear() && lastYear.isEmpty()) {
            throw new InputException("has a two-digit year, which does not tell the century, and the years of the"
                    + " column could lie in more than one way.");
        }
        int year = date.shortYear() ? Century.upTo(lastYear.getAsInt(), date.year(own)) : date.year(own);
        if (date.month(own) == 0
                && date.order() != null
                && cell.chars().filter(Character::isLetter).count() > 2) {
            throw new InputException("does not name a month in English.");
        }
        if (!isYear(year)) {
            throw new InputException("is outside the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        try {
            return LocalDate.of(year, date.month(own), date.day(own));
        } catch (DateTimeException e) {
            throw new InputException("is not a day of the calendar.");
        }
    }

    private LocalDate serial(String cell) {
        if (!SerialDates.isSerial(cell)) {
            throw new InputException("is not a date.");
        }
        if (notSerial.isPresent()) {
            throw new InputException("looks like a spreadsheet's serial number, but " + notSerial.get()
                    + ". Format the column as dates.");
        }
        return SerialDates.moment(cell).toLocalDate();
    }

    private static OptionalInt lastYear(
            List<WrittenDate> dates, Optional<Order> order, LocalDate today, Consumer<String> doubts) {
        BitSet years = new BitSet();
        dates.stream()
                .filter(date -> date.shortYear() && (date.order() != null || order.isPresent()))
                .forEach(date -> years.set(date.year(order.orElse(Order.MONTH_FIRST))));
        OptionalInt last = Century.lastYear(years, today.getYear());
        last.ifPresent(end -> {
            int start =
                    years.stream().map(year -> Century.upTo(end, year)).min().orElse(end);
            doubts.accept("the two-digit years were read as " + (start == end ? "" : start + " to ") + end
                    + ". If that is the wrong century, write the years with four digits.");
        });
        return last;
    }
}

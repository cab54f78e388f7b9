package io.tailwater.table;

import io.tailwater.table.WrittenDate.Order;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Whether a column writes day, month or year first. The whole column decides, since 01/02/03 alone does not tell. */
final class DateOrder {
    private DateOrder() {}

    /**
     * The order in which most of the dates are days of the calendar, or failing that the one in which they follow day
     * by day. Empty if neither tells.
     *
     * @param dates those of the column that do not show their own order
     * @param dashes whether they are like 19-10-02, which is as often written year first as year last
     */
    static Optional<Order> of(List<WrittenDate> dates, boolean dashes, Consumer<String> doubts) {
        List<Order> orders = new ArrayList<>(List.of(Order.MONTH_FIRST, Order.DAY_FIRST));
        if (dates.stream().allMatch(WrittenDate::shortYear)) {
            orders.add(Order.YEAR_FIRST);
        }
        long most =
                orders.stream().mapToLong(order -> fitting(dates, order)).max().orElseThrow();
        orders.removeIf(order -> fitting(dates, order) < most);
        List<Order> daily =
                orders.stream().filter(order -> isDaily(dates, order)).toList();
        if (orders.size() > 1 && !dashes && !daily.contains(Order.YEAR_FIRST)) {
            orders.remove(Order.YEAR_FIRST);
        }
        if (orders.size() == 1) {
            return Optional.of(orders.get(0));
        }
        if (daily.size() != 1 || orders.stream().anyMatch(order -> isMonthly(dates, order))) {
            return Optional.empty();
        }
        doubts.accept("the dates were read with the " + leading(daily.get(0))
                + " first, since only then do they follow day by day.");
        return Optional.of(daily.get(0));
    }

    private static long fitting(List<WrittenDate> dates, Order order) {
        return dates.stream().filter(date -> date.fits(order)).count();
    }

    /** Whether most steps from row to row, and at least two, are of one day. */
    private static boolean isDaily(List<WrittenDate> dates, Order order) {
        long[] days = dates.stream()
                .filter(date -> date.fits(order))
                .mapToLong(date ->
                        LocalDate.of(date.year(order), date.month(order), 1).toEpochDay() + date.day(order))
                .toArray();
        int steps = 0;
        int ofOneDay = 0;
        for (int i = 1; i < days.length; i++) {
            steps += days[i] == days[i - 1] ? 0 : 1;
            ofOneDay += Math.abs(days[i] - days[i - 1]) == 1 ? 1 : 0;
        }
        return ofOneDay >= 2 && 2 * ofOneDay > steps;
    }

    /** The first days of January and the first of each month are written alike, and both are usual. */
    private static boolean isMonthly(List<WrittenDate> dates, Order order) {
        return order != Order.YEAR_FIRST && dates.stream().allMatch(date -> date.day(order) == 1);
    }

    private static String leading(Order order) {
        return switch (order) {
            case MONTH_FIRST -> "month";
            case DAY_FIRST -> "day";
            case YEAR_FIRST -> "year";
        };
    }
}

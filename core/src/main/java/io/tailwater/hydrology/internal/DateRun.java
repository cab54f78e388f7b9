package io.tailwater.hydrology.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The days from one date up to but not including another. */
public record DateRun(LocalDate first, LocalDate end) {
    /** The unbroken runs that the days passing a test make in this one. */
    public List<DateRun> where(Predicate<LocalDate> test) {
        List<DateRun> runs = new ArrayList<>();
        LocalDate day = first;
        while (day.isBefore(end)) {
            LocalDate start = day;
            while (day.isBefore(end) && test.test(day)) {
                day = day.plusDays(1);
            }
            if (day.isAfter(start)) {
                runs.add(new DateRun(start, day));
            }
            day = day.plusDays(1);
        }
        return runs;
    }

    public boolean covers(DateRun other) {
        return !other.first.isBefore(first) && !other.end.isAfter(end);
    }
}

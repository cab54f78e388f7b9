package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.stats.Span;
import java.time.LocalDate;

/** A way to cut time into water years. Each starts in the same month and is named by the year it ends in. */
public record WaterYears(int startMonth) {
    /** October to September, as USGS counts. */
    public static final WaterYears USGS = new WaterYears(10);

    public WaterYears {
        if (startMonth < 1 || startMonth > 12) {
            throw new InputException(startMonth + " is not a month. Use 1 to 12.");
        }
    }

    public int containing(LocalDate day) {
        return beginningIn(day.getMonthValue() >= startMonth ? day.getYear() : day.getYear() - 1);
    }

    /** The name of the water year that begins in a calendar year. */
    public int beginningIn(int calendarYear) {
        return startMonth == 1 ? calendarYear : calendarYear + 1;
    }

    public LocalDate firstDay(int waterYear) {
        return LocalDate.of(startMonth == 1 ? waterYear : waterYear - 1, startMonth, 1);
    }

    /** The days of the water years from one to another. */
    DateRun days(int first, int last) {
        return new DateRun(firstDay(first), firstDay(last + 1));
    }

    Span touchedBy(DailyDischarge record) {
        return new Span(containing(record.firstDate()), containing(record.lastDate()));
    }
}

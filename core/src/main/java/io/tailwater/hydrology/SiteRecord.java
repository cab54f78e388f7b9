package io.tailwater.hydrology;

import io.tailwater.hydrology.internal.reading.Plausibility;
import io.tailwater.table.ReadingSummary;
import java.util.List;

/**
 * What some files hold for one site.
 *
 * @param site as the files name it; "" if they do not
 * @param series the ids of the series that were read, if the files give any
 * @param days every date that has a row, with or without a value, in order; there is at least one
 * @param units those in which the files have the values
 * @param reading what was understood of each table or reply that the days came from
 */
public record SiteRecord(
        String site, List<String> series, List<DayValue> days, List<FlowUnit> units, List<ReadingSummary> reading) {
    public SiteRecord {
        series = List.copyOf(series);
        days = List.copyOf(days);
        units = List.copyOf(units);
        reading = List.copyOf(reading);
    }

    public SiteRecord(String site, List<String> series, List<DayValue> days, List<FlowUnit> units) {
        this(site, series, days, units, List.of());
    }

    /** Days that came from no file. */
    public SiteRecord(String site, List<String> series, List<DayValue> days) {
        this(site, series, days, List.of());
    }

    /**
     * Sentences, with dates, on what looks like a fault of a file among the days: a code for no value in cfs or cms, a
     * lone spike, a stray negative flow, a step where the unit changed, or monthly means. Empty if nothing does.
     */
    public List<String> doubts() {
        return Plausibility.ofStored(days);
    }

    public DailyDischarge discharge() {
        return DailyDischarge.ofDays(days);
    }
}

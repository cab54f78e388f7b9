package io.tailwater.hydrology;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One site's rows as they are read, in any order, gathered by day. */
final class SiteReadings {
    private record Reading(double m3s, String file, int rowNumber) {}

    /** For each day, its readings by time of day. A daily value has just one. */
    private final Map<LocalDate, SortedMap<String, Reading>> days = new HashMap<>();

    private final Set<String> files = new LinkedHashSet<>();
    private @Nullable Table table;
    private List<Column> timeColumns = List.of();

    void add(Table from, DischargeColumns columns, int row, double m3s) {
        SortedMap<String, Reading> readings =
                days.computeIfAbsent(columns.date().date(row), day -> new TreeMap<>());
        files.add(from.file());
        if (Double.isNaN(m3s)) {
            return;
        }
        Reading earlier = readings.putIfAbsent(
                time(from, columns.date(), row), new Reading(m3s, from.file(), from.rowNumber(row)));
        if (earlier != null && earlier.m3s() != m3s) {
            throw columns.date()
                    .error(
                            row,
                            "is also in row " + earlier.rowNumber()
                                    + (earlier.file().equals(from.file()) ? "" : " of " + earlier.file())
                                    + ", with another discharge. Keep one of them.");
        }
    }

    DailyDischarge toDaily(Consumer<String> notes) {
        String file = Wording.list(files);
        Map<LocalDate, Double> means = new HashMap<>();
        days.forEach((day, readings) -> means.put(
                day,
                FlowStatistic.mean(
                        readings.values().stream().mapToDouble(Reading::m3s).toArray())));
        if (days.values().stream().anyMatch(readings -> readings.size() > 1)) {
            notes.accept(file + ": readings within a day were averaged to a daily mean.");
        }
        long negative = means.values().stream().filter(m3s -> m3s < 0).count();
        if (negative > 0) {
            notes.accept(file + ": discharge is negative on " + Wording.count(negative, "day") + ", which was taken as"
                    + " real, as at a tidal gauge. If it marks days without a value, leave those cells empty.");
        }
        return DailyDischarge.of(means);
    }

    /** The time of day with its zone, so that the hour repeated when clocks go back is not a repeated reading. */
    private String time(Table from, Column date, int row) {
        if (!from.equals(table)) {
            table = from;
            timeColumns =
                    from.columns(heading -> heading.key().matches("time|hour|tzcd") && !heading.equals(date.heading()));
        }
        String stamp = date.text(row);
        int colon = stamp.indexOf(':');
        StringBuilder time = new StringBuilder(colon < 2 ? "" : stamp.substring(colon - 2));
        timeColumns.forEach(column -> time.append(' ').append(column.text(row)));
        return time.toString();
    }
}

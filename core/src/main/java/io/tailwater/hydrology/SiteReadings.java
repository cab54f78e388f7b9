package io.tailwater.hydrology;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One site's rows as they are read, in any order, to be gathered by day. */
final class SiteReadings {
    /** A row's discharge, NaN if it has none. The time is empty for a daily value. */
    private record Reading(LocalDate day, String time, double m3s, Column date, int row) {}

    private final List<Reading> readings = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();

    void add(DischargeColumns columns, int row, double m3s) {
        files.add(columns.date().file());
        readings.add(new Reading(columns.date().date(row), columns.timeOfDay(row), m3s, columns.date(), row));
    }

    /** Each day's mean, summed in order of time so that the order of the rows changes no digit. */
    DailyDischarge toDaily(Consumer<String> notes) {
        readings.sort((a, b) ->
                a.day().equals(b.day()) ? a.time().compareTo(b.time()) : a.day().compareTo(b.day()));
        LocalDate first = readings.get(0).day();
        int days = (int) (readings.get(readings.size() - 1).day().toEpochDay() - first.toEpochDay()) + 1;
        double[] m3s = new double[days];
        int[] counts = new int[days];
        Reading previous = null;
        for (Reading reading : readings) {
            if (!Double.isNaN(reading.m3s()) && (previous == null || !repeats(reading, previous))) {
                int day = (int) (reading.day().toEpochDay() - first.toEpochDay());
                m3s[day] += reading.m3s();
                counts[day]++;
                previous = reading;
            }
        }
        boolean averaged = false;
        int negative = 0;
        for (int day = 0; day < days; day++) {
            m3s[day] = counts[day] == 0 ? Double.NaN : m3s[day] / counts[day];
            averaged |= counts[day] > 1;
            negative += m3s[day] < 0 ? 1 : 0;
        }
        if (averaged) {
            notes.accept(Wording.list(files) + ": readings within a day were averaged to a daily mean.");
        }
        if (negative > 0) {
            notes.accept(Wording.list(files) + ": discharge is negative on " + Wording.count(negative, "day")
                    + ", which was taken as"
                    + " real, as at a tidal gauge. If it marks days without a value, leave those cells empty.");
        }
        return new DailyDischarge(first.toEpochDay(), m3s);
    }

    /** Whether a reading says again what the one before it said. The same time with another value is an error. */
    private static boolean repeats(Reading reading, Reading previous) {
        boolean sameTime =
                reading.day().equals(previous.day()) && reading.time().equals(previous.time());
        if (sameTime && reading.m3s() != previous.m3s()) {
            String file = previous.date().file();
            throw reading.date()
                    .error(
                            reading.row(),
                            "is also in row " + previous.date().rowNumber(previous.row())
                                    + (file.equals(reading.date().file()) ? "" : " of " + file)
                                    + ", with another discharge. Keep one of them.");
        }
        return sameTime;
    }
}

package io.tailwater.hydrology.internal.reading;

import io.tailwater.hydrology.DayValue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mean of each day's readings. Evenly spaced readings count alike, even if a few are lost. Others are weighted by
 * time, with a straight line from each to the next.
 */
final class DailyMeans {
    private static final int MINUTES_A_DAY = 1440;

    private static final double SHARE_OF_A_USUAL_INTERVAL = 0.75;
    private static final double NOTABLE_DIFFERENCE = 0.05;

    private final List<DayReadings> days;
    private final List<DayValue> means = new ArrayList<>();
    private final List<LocalDate> weighted = new ArrayList<>();
    private final List<LocalDate> otherInSteps = new ArrayList<>();

    /** Of days in order. */
    DailyMeans(List<DayReadings> days) {
        this.days = days;
        List<int[]> intervals = days.stream().map(DayReadings::intervals).toList();
        int usual = usualInterval(intervals);
        for (int i = 0; i < days.size(); i++) {
            DayReadings day = days.get(i);
            double mean = isEven(intervals.get(i), usual) || day.valued().size() < 2 ? day.plainMean() : byTime(i);
            means.add(new DayValue(
                    day.day(), mean, day.remarks().approval(), day.remarks().qualifiers()));
        }
    }

    List<DayValue> means() {
        return means;
    }

    /** The days whose readings were weighted by time. */
    List<LocalDate> weighted() {
        return weighted;
    }

    /** Those of them whose mean would differ by over 5% if each reading held until the next. */
    List<LocalDate> otherInSteps() {
        return otherInSteps;
    }

    /** The interval that fills most of the record's time; 0 if none does. */
    private static int usualInterval(List<int[]> intervals) {
        long[] filled = new long[MINUTES_A_DAY + 1];
        intervals.forEach(day -> Arrays.stream(day).forEach(each -> filled[Math.min(each, MINUTES_A_DAY)] += each));
        long total = Arrays.stream(filled).sum();
        return IntStream.rangeClosed(1, MINUTES_A_DAY)
                .filter(minutes -> filled[minutes] > SHARE_OF_A_USUAL_INTERVAL * total)
                .findFirst()
                .orElse(0);
    }

    private static boolean isEven(int[] intervals, int usual) {
        if (intervals.length == 0) {
            return true;
        }
        int first = intervals[0];
        if (Arrays.stream(intervals).allMatch(each -> each == first)
                && (usual > 0 || first * (intervals.length + 1) >= MINUTES_A_DAY)) {
            return true;
        }
        return usual > 0
                && Arrays.stream(intervals).allMatch(each -> each % usual == 0)
                && !slowsDown(intervals, usual);
    }

    /** Three long intervals of one length in a row are a logger's slower rate, not lost readings. */
    private static boolean slowsDown(int[] intervals, int usual) {
        return IntStream.range(2, intervals.length)
                .anyMatch(i ->
                        intervals[i] > usual && intervals[i] == intervals[i - 1] && intervals[i] == intervals[i - 2]);
    }

    /** The line runs on to the readings of the days on either side. Where there are none, it is level. */
    private double byTime(int index) {
        DayReadings day = days.get(index);
        List<Reading> line = new ArrayList<>(day.valued());
        beside(index, -1).ifPresent(readings -> line.add(0, readings.get(readings.size() - 1)));
        beside(index, 1).ifPresent(readings -> line.add(readings.get(0)));
        double[] seconds = line.stream()
                .mapToDouble(
                        each -> (double) (each.day().toEpochDay() - day.day().toEpochDay()) * ClockTime.DAY
                                + each.time().second())
                .toArray();
        int last = line.size() - 1;
        double inLines = line.get(0).m3s() * withinDay(seconds[0])
                + line.get(last).m3s() * (ClockTime.DAY - withinDay(seconds[last]));
        double inSteps = inLines;
        for (int i = 0; i < last; i++) {
            double from = withinDay(seconds[i]);
            double to = withinDay(seconds[i + 1]);
            if (to > from) {
                double start = line.get(i).m3s();
                double slope = (line.get(i + 1).m3s() - start) / (seconds[i + 1] - seconds[i]);
                inLines += (to - from) * (start + slope * ((from + to) / 2 - seconds[i]));
                inSteps += (to - from) * start;
            }
        }
        weighted.add(day.day());
        if (Math.abs(inSteps - inLines) > NOTABLE_DIFFERENCE * Math.abs(inLines)) {
            otherInSteps.add(day.day());
        }
        return inLines / ClockTime.DAY;
    }

    /** The timed readings of the day before or after, if it has any. */
    private Optional<List<Reading>> beside(int index, int offset) {
        return Optional.of(index + offset)
                .filter(other -> other >= 0 && other < days.size())
                .map(days::get)
                .filter(other -> other.day().equals(days.get(index).day().plusDays(offset)))
                .map(DayReadings::valued)
                .filter(readings ->
                        !readings.isEmpty() && readings.get(0).time().second() >= 0);
    }

    private static double withinDay(double second) {
        return Math.max(0, Math.min(ClockTime.DAY, second));
    }
}

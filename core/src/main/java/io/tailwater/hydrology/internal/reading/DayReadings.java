package io.tailwater.hydrology.internal.reading;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One day's readings in order of time, each counted once.
 *
 * @param readings with those that have no value
 */
record DayReadings(LocalDate day, List<Reading> readings, Remarks remarks) {
    List<Reading> valued() {
        return readings.stream().filter(Reading::hasValue).toList();
    }

    /** The mean that counts each reading alike; NaN if none has a value. */
    double plainMean() {
        double sum = 0;
        int count = 0;
        for (Reading reading : readings) {
            if (reading.hasValue()) {
                sum += reading.m3s();
                count++;
            }
        }
        return sum / count;
    }

    /** The whole minutes from each reading to the next, where there are any; none if a reading has no time. */
    int[] intervals() {
        if (readings.size() < 2 || readings.get(0).time().second() < 0) {
            return new int[0];
        }
        return IntStream.range(1, readings.size())
                .map(i -> readings.get(i).time().second()
                        - readings.get(i - 1).time().second())
                .map(seconds -> (seconds + 30) / 60)
                .filter(minutes -> minutes > 0)
                .toArray();
    }
}

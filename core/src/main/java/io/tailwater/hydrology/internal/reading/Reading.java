package io.tailwater.hydrology.internal.reading;

import io.tailwater.InputException;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.ReadingLog;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of a flow file.
 *
 * @param series "" if the file does not tell series apart
 * @param day as printed, in the file's own time zone
 * @param time empty for a daily value
 * @param value as the file has it; NaN if the row has no value
 * @param unit that in which the file has the value; null if it has none
 * @param row where in {@code source} it stands
 */
public record Reading(
        String series,
        LocalDate day,
        ClockTime time,
        double value,
        @Nullable FlowUnit unit,
        Remarks remarks,
        Source source,
        int row) {
    /** Where readings come from, so that an error can point at one. */
    public interface Source {
        String file();

        ReadingLog log();

        /** Such as "row 12". */
        String place(int row);

        /** An error that names the place and quotes the reading's date ahead of {@code fault}. */
        InputException error(int row, String fault);
    }

    /** Some thirty times the Amazon in flood. */
    public static final double IMPOSSIBLE_M3S = 1e7;

    static final double USGS_NO_DATA = -999999;

    private static final Pattern DISCHARGE = Pattern.compile("0*(60|72137|30208)");
    private static final Pattern MEAN_OR_INSTANT = Pattern.compile("0*(3|11)?");

    /** NaN if the row has no value. */
    public double m3s() {
        return unit == null ? Double.NaN : unit.toM3s(value);
    }

    boolean hasValue() {
        return unit != null;
    }

    Reading withoutValue() {
        return new Reading(series, day, time, Double.NaN, null, remarks, source, row);
    }

    /** Whether USGS's parameter code is one of discharge. */
    static boolean isDischarge(String parameter) {
        return DISCHARGE.matcher(parameter).matches();
    }

    /** False for USGS's code of a daily extreme or any other statistic. */
    static boolean isMeanOrInstant(String statistic) {
        return MEAN_OR_INSTANT.matcher(statistic).matches();
    }
}

package io.tailwater.hydrology.internal.indicator;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;

/** IHA's calendar, which has 366 days in every year: 1 March is day 61 and 1 October day 275. */
public final class DayNumbers {
    public static final int YEAR = 366;

    private static final int LEAP_YEAR = 2000;
    /** The order in which equally full quarters are preferred, as fitted to the output of IHA 7.1. */
    private static final List<Integer> PREFERRED_QUARTERS = List.of(2, 1, 0, 3);

    private DayNumbers() {}

    public static int of(LocalDate day) {
        return of(MonthDay.from(day));
    }

    public static int of(MonthDay day) {
        return day.atYear(LEAP_YEAR).getDayOfYear();
    }

    /** The dates on a line, on which those about New Year lie on the side of the fullest quarter. */
    public static double[] unwrapped(double[] days) {
        int[] counts = new int[4];
        for (double day : days) {
            counts[quarter(day % YEAR)]++;
        }
        int fullest = PREFERRED_QUARTERS.get(0);
        for (int quarter : PREFERRED_QUARTERS) {
            fullest = counts[quarter] > counts[fullest] ? quarter : fullest;
        }
        double[] line = new double[days.length];
        for (int i = 0; i < days.length; i++) {
            line[i] = days[i] % YEAR;
            int quarter = quarter(line[i]);
            if (fullest <= 1 && quarter == 3) {
                line[i] -= YEAR;
            } else if (fullest == 3 && quarter <= 1) {
                line[i] += YEAR;
            }
        }
        return line;
    }

    /**
     * The dates of several years on a line that does not cut their season in two. IHA's rule can do so: it leaves
     * September and January eight months apart. It stands for dates that leave no quarter of a year free.
     */
    public static double[] inSeason(double[] days) {
        double[] line = unwrapped(days);
        if (days.length < 2) {
            return line;
        }
        double[] sorted = line.clone();
        Arrays.sort(sorted);
        double widest = Math.max(YEAR / 4.0, sorted[0] + YEAR - sorted[sorted.length - 1]);
        double start = sorted[0];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > widest) {
                widest = sorted[i] - sorted[i - 1];
                start = sorted[i];
            }
        }
        for (int i = 0; i < line.length; i++) {
            line[i] += line[i] < start ? YEAR : 0;
        }
        return line;
    }

    /** The same date, as a number over 0 and up to 366. */
    public static double wrapped(double day) {
        double inYear = day % YEAR;
        return inYear <= 0 ? inYear + YEAR : inYear;
    }

    /** The days from one date to another by the shorter way round; negative if that is backward. */
    public static double between(double from, double to) {
        return Math.IEEEremainder(to - from, YEAR);
    }

    private static int quarter(double day) {
        return day < 92 ? 0 : day < 184 ? 1 : day < 275 ? 2 : 3;
    }
}

package io.tailwater.hydrology.internal.indicator;

import io.tailwater.hydrology.internal.Sample;
import java.util.Locale;

/** How IHA reduces several values to one: by medians in its non-parametric form, and by means in its parametric. */
public enum Center {
    MEDIAN,
    MEAN;

    public static Center of(boolean parametric) {
        return parametric ? MEAN : MEDIAN;
    }

    /** NaN of nothing. */
    public double of(double[] values) {
        return this == MEAN ? Sample.mean(values) : Sample.median(values);
    }

    /** The range between the quartiles, or the standard deviation. NaN of fewer than two values. */
    public double spread(double[] values) {
        if (values.length < 2) {
            return Double.NaN;
        }
        Sample sample = new Sample(values);
        return this == MEAN ? sample.standardDeviation() : sample.percentile(75) - sample.percentile(25);
    }

    /** The center of one year's dates, by IHA's rule. */
    public double ofDates(double[] dayNumbers) {
        return DayNumbers.wrapped(of(DayNumbers.unwrapped(dayNumbers)));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

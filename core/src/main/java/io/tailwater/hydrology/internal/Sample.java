package io.tailwater.hydrology.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Numbers to take percentiles of. Between two equal numbers a percentile is that very number, as ties require. */
public final class Sample {
    private final Percentile percentiles = new Percentile();
    private final double[] values;

    /** Of numbers none of which is NaN. */
    public Sample(double[] values) {
        this.values = values;
        percentiles.setData(values);
    }

    /** By rank / (n + 1), which is R's type 6 and Weibull's plotting position. NaN of nothing. */
    public double percentile(double percent) {
        return percent <= 0 ? StatUtils.min(values) : percentiles.evaluate(percent);
    }

    /** By R's default, type 7. */
    public double interiorPercentile(double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }

    /**
     * NaN of nothing. A long record takes thousands of medians of a few dozen values, where the library's selection
     * spends its time on mispredicted branches. This one keeps the side of a pivot that holds the middle, without any.
     */
    public static double median(double[] values) {
        double[] kept = values.clone();
        double[] above = new double[values.length];
        int size = values.length;
        int rank = (size - 1) / 2;
        double ceiling = Double.NaN;
        while (size > 0) {
            double pivot = kept[size / 2];
            int under = 0;
            int over = 0;
            for (int i = 0; i < size; i++) {
                double value = kept[i];
                kept[under] = value;
                above[over] = value;
                under += value < pivot ? 1 : 0;
                over += value > pivot ? 1 : 0;
            }
            if (rank < under) {
                size = under;
                ceiling = pivot;
            } else if (rank >= size - over) {
                rank -= size - over;
                size = over;
                System.arraycopy(above, 0, kept, 0, over);
            } else if (values.length % 2 == 1 || rank + 1 < size - over) {
                return pivot;
            } else {
                return pivot + ((over > 0 ? StatUtils.min(above, 0, over) : ceiling) - pivot) / 2;
            }
        }
        return Double.NaN;
    }

    public double mean() {
        return mean(values);
    }

    /** The plain mean; NaN of nothing. */
    public static double mean(double[] values) {
        return StatUtils.sum(values) / values.length;
    }

    /** NaN of fewer than two numbers. */
    public double standardDeviation() {
        return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
    }

    public static double[] defined(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                kept[count++] = value;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }
}

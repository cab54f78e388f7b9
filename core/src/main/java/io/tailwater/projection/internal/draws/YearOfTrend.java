package io.tailwater.projection.internal.draws;

import io.tailwater.projection.Actions;

/** What a trend does to a metric in one year. The power is taken once, for all replicates. */
public final class YearOfTrend {
    private final double factor;
    private final double change;
    private final boolean neverNegative;

    public YearOfTrend(Actions.Trend trend, int year) {
        factor = StrictMath.pow(trend.factor(), year);
        change = trend.change() * year;
        neverNegative = trend.neverNegative();
    }

    public double apply(double value) {
        double moved = value * factor + change;
        return neverNegative && moved < 0 ? 0 : moved;
    }
}

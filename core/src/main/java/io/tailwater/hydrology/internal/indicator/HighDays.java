package io.tailwater.hydrology.internal.indicator;

import io.tailwater.hydrology.FlowThresholds;
import io.tailwater.hydrology.IndicatorSettings;

/** Tells the days of high flow from the others, by one threshold or by four. A day without a value is not high. */
final class HighDays {
    private enum Limb {
        NONE,
        RISING,
        FALLING
    }

    /** A rise of exactly 25% in cfs must not exceed 25% by the rounding of its conversion. */
    private static final double ROUNDING = 1e-12;

    private final FlowThresholds thresholds;
    private final double rise;
    private final double fall;

    private HighDays(FlowThresholds thresholds, IndicatorSettings settings) {
        this.thresholds = thresholds;
        rise = settings.risePercent() / 100;
        fall = settings.fallPercent() / 100;
    }

    static boolean[] of(double[] flows, FlowThresholds thresholds, IndicatorSettings settings) {
        boolean byLimbs = settings.highFlows() == IndicatorSettings.HighFlows.FOUR_THRESHOLDS;
        HighDays rule = new HighDays(thresholds, settings);
        boolean[] high = new boolean[flows.length];
        Limb limb = Limb.NONE;
        for (int day = 0; day < flows.length; day++) {
            limb = byLimbs ? rule.next(limb, day == 0 ? Double.NaN : flows[day - 1], flows[day]) : limb;
            high[day] = limb != Limb.NONE || flows[day] > thresholds.highFlow();
        }
        return high;
    }

    private Limb next(Limb limb, double before, double flow) {
        boolean overFloor = flow > thresholds.highFlowFloor();
        boolean overHigh = flow > thresholds.highFlow();
        // Where the floor is zero, as in an intermittent river, a dry bed must still end an event.
        if (Double.isNaN(flow) || flow < thresholds.highFlowFloor() || (flow <= 0 && !overFloor)) {
            return Limb.NONE;
        }
        if (Double.isNaN(before)) {
            return overHigh ? Limb.RISING : overFloor ? Limb.FALLING : Limb.NONE;
        }
        return follow(limb, before, flow);
    }

    private Limb follow(Limb limb, double before, double flow) {
        boolean overHigh = flow > thresholds.highFlow();
        boolean risesFast = flow - before > (rise + ROUNDING) * Math.abs(before);
        boolean fallsFast = before - flow > (fall + ROUNDING) * Math.abs(before);
        boolean fallsSlowly = before - flow < (fall - ROUNDING) * Math.abs(before);
        return switch (limb) {
            case NONE -> overHigh || (risesFast && flow > thresholds.highFlowFloor()) ? Limb.RISING : Limb.NONE;
            case RISING -> fallsFast ? Limb.FALLING : Limb.RISING;
            case FALLING -> risesFast ? Limb.RISING : fallsSlowly && !overHigh ? Limb.NONE : Limb.FALLING;
        };
    }
}

package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonValue;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.hydrology.internal.Sample;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How the thresholds of pulses and flow components are set. The defaults are those of The Nature Conservancy's IHA.
 *
 * @param levels the thresholds that the user set; the others have their defaults
 * @param risePercent by four thresholds, the daily rise that starts a high flow
 * @param fallPercent by four thresholds, the daily fall that keeps one going
 */
public record IndicatorSettings(
        HighFlows highFlows,
        Pulses pulses,
        SortedMap<Threshold, FlowLevel> levels,
        double risePercent,
        double fallPercent) {
    public static final IndicatorSettings DEFAULT =
            new IndicatorSettings(HighFlows.ONE_THRESHOLD, Pulses.PERCENTILES, new TreeMap<>(), 25, 10);

    /** The names that {@link #parse} knows. */
    public static final List<String> OPTIONS = FlowOptions.names(
            Stream.of(Threshold.values()).map(Threshold::toString).toList(),
            "high_flows",
            "pulses",
            "rise_percent",
            "fall_percent");

    /** The two ways to tell high days from low. */
    public enum HighFlows {
        /** Every day over the high-flow threshold. */
        ONE_THRESHOLD,
        /** Also the days over a lower floor that rise or fall fast. */
        FOUR_THRESHOLDS;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where the pulse thresholds lie, unless they are set. */
    public enum Pulses {
        /** At the quartiles of daily flow. */
        PERCENTILES,
        /** A standard deviation from the mean; the low one at the lower quartile, if it would be negative. */
        STANDARD_DEVIATION;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The thresholds, each with its default percentile: of annual maxima for floods, and otherwise of daily flows. */
    public enum Threshold {
        LOW_PULSE(25),
        HIGH_PULSE(75),
        EXTREME_LOW(10),
        HIGH_FLOW_FLOOR(50),
        HIGH_FLOW(75),
        SMALL_FLOOD(50),
        LARGE_FLOOD(90);

        private final int percentile;

        Threshold(int percentile) {
            this.percentile = percentile;
        }

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public IndicatorSettings {
        levels = Collections.unmodifiableSortedMap(new TreeMap<>(levels));
        if (!(risePercent >= 0 && risePercent <= 1000 && fallPercent >= 0 && fallPercent <= 100)) {
            throw new InputException("the rise percent must be from 0 to 1000, and the fall percent from 0 to 100.");
        }
    }

    /** Reads options named as in {@link #OPTIONS}. */
    public static IndicatorSettings parse(Map<String, String> options) {
        return parse(new FlowOptions(options, OPTIONS), false);
    }

    static IndicatorSettings parse(FlowOptions options, boolean parametric) {
        SortedMap<Threshold, FlowLevel> levels = new TreeMap<>();
        for (Threshold threshold : Threshold.values()) {
            options.get(threshold.toString(), FlowLevel::parse).ifPresent(level -> levels.put(threshold, level));
        }
        return new IndicatorSettings(
                options.get("high_flows", text -> FlowOptions.choice(text, List.of(HighFlows.values())))
                        .orElse(DEFAULT.highFlows),
                options.get("pulses", text -> FlowOptions.choice(text, List.of(Pulses.values())))
                        .orElse(parametric ? Pulses.STANDARD_DEVIATION : Pulses.PERCENTILES),
                levels,
                options.get("rise_percent", FlowOptions::percent).orElse(DEFAULT.risePercent),
                options.get("fall_percent", FlowOptions::percent).orElse(DEFAULT.fallPercent));
    }

    /** The thresholds of some daily flows, and of the greatest flow of each whole year among them. */
    FlowThresholds thresholds(double[] dailyFlows, double[] annualMaxima) {
        Sample daily = new Sample(dailyFlows);
        Sample maxima = new Sample(annualMaxima);
        double lowPulse = level(Threshold.LOW_PULSE, daily);
        double highPulse = level(Threshold.HIGH_PULSE, daily);
        if (pulses == Pulses.STANDARD_DEVIATION && dailyFlows.length > 1) {
            double mean = daily.mean();
            double deviation = daily.standardDeviation();
            // In a constant flow the mean may be a last digit off, and must not make every day a pulse.
            boolean varies = StatUtils.min(dailyFlows) < StatUtils.max(dailyFlows);
            lowPulse = levels.containsKey(Threshold.LOW_PULSE) || mean < deviation || !varies
                    ? lowPulse
                    : mean - deviation;
            highPulse = levels.containsKey(Threshold.HIGH_PULSE) || !varies ? highPulse : mean + deviation;
        }
        FlowThresholds thresholds = new FlowThresholds(
                lowPulse,
                highPulse,
                level(Threshold.EXTREME_LOW, daily),
                level(Threshold.HIGH_FLOW_FLOOR, daily),
                level(Threshold.HIGH_FLOW, daily),
                level(Threshold.SMALL_FLOOD, maxima),
                level(Threshold.LARGE_FLOOD, maxima));
        requireOrder("low pulse", lowPulse, "high pulse", highPulse);
        requireOrder("extreme low", thresholds.extremeLow(), "high flow", thresholds.highFlow());
        requireOrder("small flood", thresholds.smallFlood(), "large flood", thresholds.largeFlood());
        if (highFlows == HighFlows.FOUR_THRESHOLDS) {
            requireOrder("high flow floor", thresholds.highFlowFloor(), "high flow", thresholds.highFlow());
        }
        return thresholds;
    }

    private double level(Threshold threshold, Sample flows) {
        return levels.getOrDefault(threshold, new FlowLevel(threshold.percentile, true))
                .in(flows);
    }

    private void requireOrder(String lowName, double low, String highName, double high) {
        if (low > high && !levels.isEmpty()) {
            throw new InputException("The " + lowName + " threshold, " + Wording.number(low) + " m3/s, is above the "
                    + highName + " threshold, " + Wording.number(high) + " m3/s. Set both, the first no higher.");
        }
    }
}

package io.tailwater.hydrology.internal.indicator;

import io.tailwater.hydrology.FlowComponent;
import io.tailwater.hydrology.FlowThresholds;
import io.tailwater.hydrology.IndicatorSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Daily flows with their pulses and flow components, as some thresholds define them. A gap ends any spell. */
public final class FlowRegime {
    /**
     * An unbroken run of days, by their places among the flows.
     *
     * @param end the first day after it
     * @param peak the first day of its greatest flow, or for a low spell of its least
     */
    public record Spell(int start, int end, int peak) {
        public double duration() {
            return end - start;
        }
    }

    private final LocalDate first;
    private final double[] flows;
    private final @Nullable FlowComponent[] components;
    private final List<Spell> lowPulses;
    private final List<Spell> highPulses;
    private final Map<FlowComponent, List<Spell>> events = new EnumMap<>(FlowComponent.class);

    /** The regime of daily flows in m3/s that start on {@code first}, with NaN for a day without a value. */
    public FlowRegime(LocalDate first, double[] flows, FlowThresholds thresholds, IndicatorSettings settings) {
        this.first = first;
        this.flows = flows;
        components = new FlowComponent[flows.length];
        lowPulses = spells(flows, day -> flows[day] < thresholds.lowPulse(), -1);
        highPulses = spells(flows, day -> flows[day] > thresholds.highPulse(), 1);
        for (int day = 0; day < flows.length; day++) {
            components[day] = Double.isNaN(flows[day]) ? null : FlowComponent.LOW_FLOW;
        }
        boolean[] high = HighDays.of(flows, thresholds, settings);
        for (Spell spell : spells(flows, day -> high[day], 1)) {
            add(ofPeak(flows[spell.peak()], thresholds), spell);
        }
        for (Spell spell : spells(flows, day -> !high[day] && flows[day] <= thresholds.extremeLow(), -1)) {
            add(FlowComponent.EXTREME_LOW, spell);
        }
    }

    public int days() {
        return flows.length;
    }

    int placeOf(LocalDate date) {
        return (int) (date.toEpochDay() - first.toEpochDay());
    }

    public LocalDate date(int day) {
        return first.plusDays(day);
    }

    /** NaN in a gap, and outside the regime's days. */
    public double flow(int day) {
        return day < 0 || day >= flows.length ? Double.NaN : flows[day];
    }

    /** Null in a gap. */
    @Nullable
    public FlowComponent component(int day) {
        return components[day];
    }

    List<Spell> pulses(boolean high) {
        return high ? highPulses : lowPulses;
    }

    List<Spell> events(FlowComponent component) {
        return events.getOrDefault(component, List.of());
    }

    /** From the day before an event to its peak, in m3/s a day; NaN if that day is not known. */
    public double riseRate(Spell event) {
        return (flows[event.peak()] - flow(event.start() - 1)) / (event.peak() - event.start() + 1);
    }

    /** From the peak to the day after, which is negative. */
    public double fallRate(Spell event) {
        return (flow(event.end()) - flows[event.peak()]) / (event.end() - event.peak());
    }

    private void add(FlowComponent component, Spell spell) {
        events.computeIfAbsent(component, each -> new ArrayList<>()).add(spell);
        Arrays.fill(components, spell.start(), spell.end(), component);
    }

    private static FlowComponent ofPeak(double peak, FlowThresholds thresholds) {
        if (peak >= thresholds.largeFlood()) {
            return FlowComponent.LARGE_FLOOD;
        }
        return peak >= thresholds.smallFlood() ? FlowComponent.SMALL_FLOOD : FlowComponent.HIGH_PULSE;
    }

    private static List<Spell> spells(double[] flows, IntPredicate belongs, int direction) {
        List<Spell> spells = new ArrayList<>();
        int day = 0;
        while (day < flows.length) {
            int start = day;
            int peak = day;
            for (; day < flows.length && belongs.test(day); day++) {
                peak = direction * flows[day] > direction * flows[peak] ? day : peak;
            }
            if (day > start) {
                spells.add(new Spell(start, day, peak));
            }
            day++;
        }
        return spells;
    }
}

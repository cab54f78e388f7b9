package io.tailwater.hydrology;

import io.tailwater.hydrology.Indicator.Group;
import io.tailwater.hydrology.Indicator.Measure;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.DayNumbers;
import io.tailwater.hydrology.internal.indicator.FlowRegime;
import io.tailwater.hydrology.internal.indicator.FlowRegime.Spell;
import io.tailwater.hydrology.internal.indicator.Season;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Defines the indicators of Richter and others (1996) and of Mathews and Richter (2007), by medians or by means. */
final class IndicatorCatalog {
    private static final List<Integer> WINDOWS = List.of(1, 3, 7, 30, 90);
    private static final IndicatorCatalog BY_MEDIANS = new IndicatorCatalog(Center.MEDIAN);
    private static final IndicatorCatalog BY_MEANS = new IndicatorCatalog(Center.MEAN);

    static final Map<String, Indicator> BY_NAME = byName();

    private final Center center;
    private final List<Indicator> indicators = new ArrayList<>();

    private IndicatorCatalog(Center center) {
        this.center = center;
        addMonths(Group.MONTHLY_FLOWS, "", " ", false);
        addExtremes();
        addPulses("low", "Low", false);
        addPulses("high", "High", true);
        addCentered("rise_rate", "Rise rate", Group.CHANGES, Measure.RATE, season -> season.changes(1));
        addCentered("fall_rate", "Fall rate", Group.CHANGES, Measure.RATE, season -> season.changes(-1));
        add("reversals", "Reversals", Group.CHANGES, Measure.COUNT, Season::reversals);
        addMonths(Group.LOW_FLOWS, "efc_low_", " low flow, ", true);
        addEvents(Group.EXTREME_LOWS, FlowComponent.EXTREME_LOW);
        addEvents(Group.HIGH_PULSES, FlowComponent.HIGH_PULSE);
        addEvents(Group.SMALL_FLOODS, FlowComponent.SMALL_FLOOD);
        addEvents(Group.LARGE_FLOODS, FlowComponent.LARGE_FLOOD);
    }

    /** With the months in the order of the water year. */
    static List<Indicator> inOrder(Center center, WaterYears waterYears) {
        return (center == Center.MEAN ? BY_MEANS : BY_MEDIANS)
                .indicators.stream()
                        .map(indicator -> Indicator.named(indicator.name()))
                        .sorted(Comparator.comparing(Indicator::group)
                                .thenComparingInt(
                                        indicator -> Math.floorMod(indicator.month() - waterYears.startMonth(), 12)))
                        .toList();
    }

    private static Map<String, Indicator> byName() {
        Map<String, Indicator> all = new LinkedHashMap<>();
        Stream.of(BY_MEDIANS.indicators, BY_MEANS.indicators, furtherMeasures())
                .flatMap(List::stream)
                .forEach(indicator -> all.putIfAbsent(indicator.name(), indicator));
        return Collections.unmodifiableMap(all);
    }

    /** What a metric may take besides IHA's own. */
    private static List<Indicator> furtherMeasures() {
        List<Indicator> further = new ArrayList<>();
        for (Center center : Center.values()) {
            further.add(new Indicator(
                    "low_flow_" + center.word(),
                    "Low flow, " + center.word(),
                    Group.LOW_FLOWS,
                    Measure.FLOW,
                    0,
                    season -> center.of(season.flows(0, true))));
        }
        further.add(new Indicator(
                "max_fall_rate",
                "Greatest fall rate",
                Group.CHANGES,
                Measure.RATE,
                0,
                season -> StatUtils.min(season.changes(-1))));
        further.add(new Indicator("cv", "Coefficient of variation", Group.CHANGES, Measure.RATIO, 0, season -> {
            Sample flows = new Sample(season.flows());
            return flows.mean() > 0 ? flows.standardDeviation() / flows.mean() : Double.NaN;
        }));
        return further;
    }

    private void addMonths(Group group, String prefix, String between, boolean lowOnly) {
        for (Month month : Month.values()) {
            indicators.add(new Indicator(
                    prefix + center.word() + "_" + month.name().substring(0, 3).toLowerCase(Locale.ROOT),
                    month.getDisplayName(TextStyle.FULL, Locale.US) + between + center.word(),
                    group,
                    Measure.FLOW,
                    month.getValue(),
                    season -> center.of(season.flows(month.getValue(), lowOnly))));
        }
    }

    private void addExtremes() {
        for (int days : WINDOWS) {
            add(
                    "min_" + days + "d",
                    days + "-day minimum",
                    Group.EXTREMES,
                    Measure.FLOW,
                    season -> season.extreme(days, -1));
        }
        for (int days : WINDOWS) {
            add(
                    "max_" + days + "d",
                    days + "-day maximum",
                    Group.EXTREMES,
                    Measure.FLOW,
                    season -> season.extreme(days, 1));
        }
        add("zero_days", "Zero-flow days", Group.EXTREMES, Measure.COUNT, Season::zeroDays);
        add("base_flow_index", "Base flow index", Group.EXTREMES, Measure.RATIO, Season::baseFlowIndex);
        add("date_min", "Date of minimum", Group.TIMING, Measure.DATE, season -> season.dateOfExtreme(-1));
        add("date_max", "Date of maximum", Group.TIMING, Measure.DATE, season -> season.dateOfExtreme(1));
    }

    private void addPulses(String name, String label, boolean high) {
        Function<Season, double[]> durations = season -> season.pulseDurations(high);
        add(
                name + "_pulse_count",
                label + " pulse count",
                Group.PULSES,
                Measure.COUNT,
                season -> durations.apply(season).length);
        addCentered(name + "_pulse_duration", label + " pulse duration", Group.PULSES, Measure.DAYS, durations);
    }

    private void addEvents(Group group, FlowComponent component) {
        addOfEvents(group, component, "peak", Measure.FLOW, (regime, event) -> regime.flow(event.peak()));
        addOfEvents(group, component, "duration", Measure.DAYS, (regime, event) -> event.duration());
        addOfEvents(
                group, component, "timing", Measure.DATE, (regime, event) -> DayNumbers.of(regime.date(event.peak())));
        add(
                "efc_" + component + "_frequency",
                component.label() + " frequency",
                group,
                Measure.COUNT,
                season -> season.events(component).size());
        if (component != FlowComponent.EXTREME_LOW) {
            addOfEvents(group, component, "rise rate", Measure.RATE, FlowRegime::riseRate);
            addOfEvents(group, component, "fall rate", Measure.RATE, FlowRegime::fallRate);
        }
    }

    private void addOfEvents(
            Group group,
            FlowComponent component,
            String what,
            Measure measure,
            ToDoubleBiFunction<FlowRegime, Spell> ofEach) {
        addCentered(
                "efc_" + component + "_" + what.replace(' ', '_'),
                component.label() + " " + what,
                group,
                measure,
                season -> season.ofEvents(component, ofEach));
    }

    /** The median of some values of the year under its plain name, or their mean under a name that ends in _mean. */
    private void addCentered(
            String name, String label, Group group, Measure measure, Function<Season, double[]> values) {
        add(
                center == Center.MEAN ? name + "_mean" : name,
                center == Center.MEAN ? label + ", mean" : label,
                group,
                measure,
                season -> measure == Measure.DATE
                        ? center.ofDates(values.apply(season))
                        : center.of(values.apply(season)));
    }

    private void add(String name, String label, Group group, Measure measure, ToDoubleFunction<Season> rule) {
        indicators.add(new Indicator(name, label, group, measure, 0, rule));
    }
}

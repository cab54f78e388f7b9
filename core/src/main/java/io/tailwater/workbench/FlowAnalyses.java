package io.tailwater.workbench;

import io.tailwater.display.Unit;
import io.tailwater.hydrology.Gap;
import io.tailwater.hydrology.IndicatorSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each {@link FlowAnalysis} as an analysis of a gauge. Their requests read the options, so a form, a route and a command agree. */
public final class FlowAnalyses {
    private static final List<Setting<?>> OPTIONS = List.of(
            text("years", "The water years to use, such as 1949-2001. Default: all."),
            text("before", "The water years before the impact, such as 1949-1982."),
            text("after", "The water years after the impact, such as 1984-2001."),
            text("water-year-start", "The month that starts a water year. Default: 10."),
            Setting.whole("fill-gaps", "Interpolate gaps of up to so many days. Default: 0.", 0, Gap.LONGEST_FILLED),
            Setting.flag("parametric", "Use means and standard deviations rather than medians and percentiles."),
            text("indicators", "Only these indicators, such as min_7d,reversals."),
            text("shuffles", "Reshuffles of the years, for significance counts. Default: 1000."),
            text("seed", "The seed of the reshuffles. Default: 1."),
            text("months", "Only the days of these months, such as 3-6 or 12,1,2."),
            Setting.flag("by-month", "Add a curve for each month."),
            text("percents", "The shares of days at which to give the flow, such as 10,50,90."),
            Setting.choice(
                    "high-flows",
                    "How high flows are told from low. Default: one-threshold.",
                    IndicatorSettings.HighFlows.class),
            Setting.choice(
                    "pulses",
                    "What sets the pulse thresholds. Default: percentiles, or if parametric standard-deviation.",
                    IndicatorSettings.Pulses.class),
            text("rise-percent", "By four thresholds, the daily rise that starts a high flow. Default: 25."),
            text("fall-percent", "By four thresholds, the daily fall that keeps one going. Default: 10."),
            level("low-pulse", "Low pulses are under this: a percentile or a flow. Default: 25%."),
            level("high-pulse", "High pulses are over this. Default: 75%."),
            level("extreme-low", "Extreme low flows are at or under this: a percentile or a flow. Default: 10%."),
            level("high-flow-floor", "By four thresholds, no high flow is under this. Default: 50%."),
            level("high-flow", "Every flow over this is high. Default: 75%."),
            level("small-flood", "A small flood's least peak. Default: 50% of annual maxima."),
            level("large-flood", "A large flood's least peak. Default: 90% of annual maxima."));

    private static final List<Analysis> ALL =
            FlowAnalysis.all().stream().map(FlowAnalyses::analysis).toList();

    private FlowAnalyses() {}

    public static List<Analysis> all() {
        return ALL;
    }

    /** The analysis of a name such as {@code flow-indicators}. */
    public static Optional<Analysis> find(String name) {
        return ALL.stream().filter(analysis -> analysis.name().equals(name)).findFirst();
    }

    /** The settings that stand for a request's options, the commonest first. */
    public static List<Setting<?>> settings(List<String> options) {
        return OPTIONS.stream()
                .filter(setting -> options.contains(setting.name().replace('-', '_')))
                .toList();
    }

    private static Analysis analysis(FlowAnalysis flow) {
        List<Setting<?>> own = settings(flow.options());
        List<Setting<?>> all =
                new ArrayList<>(List.of(Settings.GAUGE, Settings.FLOW, Settings.FLOW_UNIT, Settings.FLOW_SERIES));
        all.addAll(own);
        return new Analysis("flow " + flow.word(), Topic.FLOW, flow.title(), flow.summary(), all, inputs -> {
            Map<String, String> given = new LinkedHashMap<>();
            own.forEach(setting ->
                    inputs.find(setting).ifPresent(value -> given.put("--" + setting.name(), value.toString())));
            FlowAnalysis.Result result = flow.parse(given).apply(inputs.flows());
            result.warnings().forEach(inputs::warn);
            return result.outcome();
        });
    }

    private static Setting<String> text(String name, String help) {
        return Setting.text(name, help, text -> text);
    }

    private static Setting<String> level(String name, String help) {
        return text(name, help).in(Unit.FLOW);
    }
}

package io.tailwater.workbench;

import io.tailwater.hydrology.Alteration;
import io.tailwater.hydrology.AlterationRequest;
import io.tailwater.hydrology.DailyComponents;
import io.tailwater.hydrology.DurationCurves;
import io.tailwater.hydrology.DurationRequest;
import io.tailwater.hydrology.Gap;
import io.tailwater.hydrology.IndicatorRequest;
import io.tailwater.hydrology.IndicatorSettings;
import io.tailwater.hydrology.IndicatorTable;
import io.tailwater.report.FlowExhibits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The analyses of a gauge's discharge. Their requests read the options, so a form, a route and a command agree. */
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
            text(
                    "low-pulse",
                    "Low pulses are under this: a percentile, a flow in m3/s, or one such as 500cfs. Default: 25%."),
            text("high-pulse", "High pulses are over this. Default: 75%."),
            text("extreme-low", "Extreme low flows are at or under this: a percentile or a flow. Default: 10%."),
            text("high-flow-floor", "By four thresholds, no high flow is under this. Default: 50%."),
            text("high-flow", "Every flow over this is high. Default: 75%."),
            text("small-flood", "A small flood's least peak. Default: 50% of annual maxima."),
            text("large-flood", "A large flood's least peak. Default: 90% of annual maxima."));

    private static final List<Analysis> ALL = List.of(
            analysis(
                    "indicators",
                    "Indicators of Hydrologic Alteration",
                    "The 33 IHA parameters and 34 flow components of each whole water year.",
                    IndicatorRequest.OPTIONS,
                    (options, inputs) -> {
                        IndicatorTable table = IndicatorRequest.parse(options).run(inputs.flows());
                        table.warnings().forEach(inputs::warn);
                        return new Outcome(
                                table,
                                () -> Stream.concat(table.exhibits().stream(), FlowExhibits.indicators(table).stream())
                                        .toList());
                    }),
            analysis(
                    "alteration",
                    "Hydrologic alteration",
                    "The indicators before and after an impact, with the Range of Variability Approach.",
                    AlterationRequest.OPTIONS,
                    (options, inputs) -> {
                        Alteration alteration = AlterationRequest.parse(options).run(inputs.flows());
                        alteration.warnings().forEach(inputs::warn);
                        return new Outcome(alteration, alteration::exhibits);
                    }),
            analysis(
                    "duration",
                    "Flow duration",
                    "The flow that is equaled or exceeded on each share of days.",
                    DurationRequest.OPTIONS,
                    (options, inputs) -> {
                        DurationCurves curves = DurationRequest.parse(options).run(inputs.flows());
                        curves.warnings().forEach(inputs::warn);
                        return new Outcome(curves, curves::exhibits);
                    }),
            analysis(
                    "components",
                    "Flow components by day",
                    "Each day as an extreme low flow, a low flow, a high-flow pulse, a small flood or a large flood.",
                    IndicatorRequest.COMPONENT_OPTIONS,
                    (options, inputs) -> {
                        DailyComponents days = IndicatorRequest.parse(options).components(inputs.flows());
                        days.warnings().forEach(inputs::warn);
                        return new Outcome(days, days::exhibits);
                    }));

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

    private static Analysis analysis(
            String word,
            String title,
            String summary,
            List<String> options,
            BiFunction<Map<String, String>, Inputs, Outcome> computation) {
        List<Setting<?>> own = settings(options);
        List<Setting<?>> all = new ArrayList<>(List.of(Settings.GAUGE, Settings.FLOW, Settings.FLOW_UNIT));
        all.addAll(own);
        return new Analysis("flow " + word, Topic.FLOW, title, summary, all, inputs -> {
            Map<String, String> given = new LinkedHashMap<>();
            own.forEach(setting ->
                    inputs.find(setting).ifPresent(value -> given.put("--" + setting.name(), value.toString())));
            return computation.apply(given, inputs);
        });
    }

    private static Setting<String> text(String name, String help) {
        return Setting.text(name, help, text -> text);
    }
}

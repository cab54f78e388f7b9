package io.tailwater.study;

import io.tailwater.InputException;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.hydrology.FlowStatistic;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.hydrology.WaterYears;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@code flow} part of a study: where its discharge comes from, and the metrics to take from it. */
public final class FlowSection {
    private static final int MAX_METRICS = 100;

    private final YamlNode node;
    private final Optional<GaugeId> gauge;
    private final Optional<String> file;
    private final Optional<FlowUnit> unit;
    private final WaterYears waterYears;
    private final Map<String, FlowMetric> metrics = new LinkedHashMap<>();

    FlowSection(YamlNode flow) {
        node = flow.allow("gauge", "file", "unit", "water_year_start", "metrics");
        gauge = flow.get("gauge").optional(value -> value.blame(() -> new GaugeId(value.text())));
        file = flow.get("file").optional(YamlNode::text);
        unit = flow.get("unit").optional(value -> value.blame(() -> FlowUnit.parse(value.text())));
        if (gauge.isEmpty() && file.isEmpty()) {
            throw flow.error("give a gauge, a file of daily discharge, or both.");
        }
        waterYears = flow.get("water_year_start")
                .optional(month -> new WaterYears(month.integer(1, 12)))
                .orElse(WaterYears.USGS);
        Map<String, YamlNode> definitions = flow.get("metrics").entries();
        if (definitions.size() > MAX_METRICS) {
            throw flow.get("metrics").error("a study may have at most " + MAX_METRICS + " metrics.");
        }
        definitions.forEach((name, metric) -> metrics.put(name, metric(name, metric)));
    }

    public Optional<GaugeId> gauge() {
        return gauge;
    }

    /** The path as written, which is relative to the study file. */
    public Optional<String> file() {
        return file;
    }

    public Optional<FlowUnit> unit() {
        return unit;
    }

    public WaterYears waterYears() {
        return waterYears;
    }

    public Map<String, FlowMetric> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    /** An error that names the line of {@code flow.gauge}. */
    public InputException gaugeError(String cause) {
        return node.get("gauge").error(cause);
    }

    YamlNode node() {
        return node;
    }

    private static FlowMetric metric(String name, YamlNode metric) {
        if (name.equals("age") || name.equals("intercept")) {
            throw metric.error("recruitment models use this name themselves. Give the metric another.");
        }
        metric.allow("statistic", "months", "low", "high", "threshold");
        FlowStatistic statistic = metric.get("statistic").choice(FlowStatistic.values(), "statistic");
        List<String> names = statistic.thresholdNames();
        for (String key : List.of("low", "high", "threshold")) {
            if (!names.contains(key)) {
                metric.get(key)
                        .forbid("this statistic takes "
                                + (names.isEmpty() ? "no threshold" : String.join(" and ", names)) + ".");
            }
        }
        List<Integer> months = metric.get("months")
                .optional(list -> list.items().stream().map(month -> month.integer(1, 12)))
                .orElseGet(() -> IntStream.rangeClosed(1, 12).boxed())
                .toList();
        List<Double> thresholds =
                names.stream().map(key -> metric.get(key).number()).toList();
        return metric.blame(() -> new FlowMetric(statistic, months, thresholds));
    }
}

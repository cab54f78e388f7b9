package io.tailwater.hydrology;

import static java.util.Objects.requireNonNull;

import io.tailwater.table.SourceFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Flow metrics by water year.
 *
 * @param metrics for each metric's name, its value in the water years that have one
 */
public record MetricTable(int waterYearStart, Map<String, SortedMap<Integer, Double>> metrics) {
    /** Computes each metric for every water year that the record touches. */
    public static MetricTable of(DailyDischarge record, WaterYears waterYears, Map<String, FlowMetric> definitions) {
        Map<String, SortedMap<Integer, Double>> metrics = new LinkedHashMap<>();
        definitions.forEach((name, metric) -> {
            SortedMap<Integer, Double> values = new TreeMap<>();
            int last = waterYears.containing(record.lastDate());
            for (int year = waterYears.containing(record.firstDate()); year <= last; year++) {
                double value = metric.in(record, waterYears, year);
                if (!Double.isNaN(value)) {
                    values.put(year, value);
                }
            }
            metrics.put(name, Collections.unmodifiableSortedMap(values));
        });
        return new MetricTable(waterYears.startMonth(), Collections.unmodifiableMap(metrics));
    }

    /** One metric by water year. */
    public SortedMap<Integer, Double> byYear(String metric) {
        return requireNonNull(metrics.get(metric), metric);
    }

    /** One metric in the given water years, each of which has a value. */
    public List<Double> in(String metric, List<Integer> waterYears) {
        SortedMap<Integer, Double> values = byYear(metric);
        return waterYears.stream().map(year -> requireNonNull(values.get(year))).toList();
    }

    /** The water years in which every metric has a value, in order. */
    public List<Integer> wholeYears() {
        return metrics.values().stream()
                .limit(1)
                .flatMap(values -> values.keySet().stream())
                .filter(year -> lackingIn(year).isEmpty())
                .toList();
    }

    /** A digest of every value's bits, to tell whether new discharge changed anything. */
    public String sha256() {
        StringBuilder text = new StringBuilder().append(waterYearStart);
        metrics.forEach((name, values) -> {
            text.append('\n').append(name);
            values.forEach(
                    (year, value) -> text.append(' ').append(year).append('=').append(Double.toHexString(value)));
        });
        return SourceFile.of("metrics", text.toString()).sha256();
    }

    /** The metrics that have no value in a water year. */
    public List<String> lackingIn(int waterYear) {
        return metrics.keySet().stream()
                .filter(metric -> !byYear(metric).containsKey(waterYear))
                .toList();
    }
}

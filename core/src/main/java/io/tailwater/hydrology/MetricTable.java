package io.tailwater.hydrology;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.stats.Span;
import io.tailwater.table.SourceFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Flow metrics by water year.
 *
 * @param metrics for each metric's name, its value in the water years that have one
 * @param thresholds for each metric that rests on thresholds of the record, what they were; null if none does
 * @param logarithms the metrics that are natural logarithms; null if none is
 */
public record MetricTable(
        int waterYearStart,
        Map<String, SortedMap<Integer, Double>> metrics,
        @Nullable Map<String, FlowThresholds> thresholds,
        @Nullable List<String> logarithms) {

    /** Metrics of which none is a logarithm. */
    public MetricTable(
            int waterYearStart,
            Map<String, SortedMap<Integer, Double>> metrics,
            @Nullable Map<String, FlowThresholds> thresholds) {
        this(waterYearStart, metrics, thresholds, null);
    }

    public MetricTable(int waterYearStart, Map<String, SortedMap<Integer, Double>> metrics) {
        this(waterYearStart, metrics, null);
    }

    /** Computes each metric for every water year that the record touches. */
    public static MetricTable of(DailyDischarge record, WaterYears waterYears, Map<String, FlowMetric> definitions) {
        return of(record, waterYears, definitions, Map.of());
    }

    /** The same after filling the gaps of up to {@code fillGaps} days, of which {@code notes} is told, as of empty thresholds. */
    public static MetricTable of(
            DailyDischarge record,
            WaterYears waterYears,
            Map<String, FlowMetric> definitions,
            int fillGaps,
            Consumer<String> notes) {
        DailyDischarge filled = record.filled(fillGaps);
        Gap.filledNote(filled.gaps()).ifPresent(notes);
        MetricTable table = of(filled, waterYears, definitions);
        if (table.thresholds != null) {
            double[] flows = new WholeYears(filled, waterYears, null).daily();
            table.thresholds.forEach((name, levels) -> {
                Indicator indicator = Indicator.named(
                        requireNonNull(requireNonNull(definitions.get(name)).indicator()));
                EmptyThresholds.warnings(levels, flows, List.of(indicator))
                        .forEach(warning -> notes.accept("flow.metrics." + name + ": " + warning));
            });
        }
        return table;
    }

    /** The metrics of other flows, such as a proposed schedule, with pulses and low flows as this table's record defines them. */
    public MetricTable forHydrograph(DailyDischarge proposed, Map<String, FlowMetric> definitions) {
        return of(proposed, new WaterYears(waterYearStart), definitions, thresholds == null ? Map.of() : thresholds);
    }

    private static MetricTable of(
            DailyDischarge record,
            WaterYears waterYears,
            Map<String, FlowMetric> definitions,
            Map<String, FlowThresholds> given) {
        RecordMetrics source = new RecordMetrics(record, waterYears);
        Span years = waterYears.touchedBy(record);
        Map<String, SortedMap<Integer, Double>> metrics = new LinkedHashMap<>();
        Map<String, FlowThresholds> thresholds = new LinkedHashMap<>();
        definitions.forEach((name, metric) -> {
            SortedMap<Integer, Double> values = new TreeMap<>();
            try {
                if (metric.needsThresholds()) {
                    thresholds.put(name, given.containsKey(name) ? given.get(name) : source.thresholds(metric));
                }
                for (int year = years.first(); year <= years.last(); year++) {
                    values.put(year, source.in(metric, year, thresholds.get(name)));
                }
            } catch (InputException e) {
                throw e.at("flow.metrics." + name);
            }
            values.values().removeIf(value -> value.isNaN());
            metrics.put(name, Collections.unmodifiableSortedMap(values));
        });
        List<String> logarithms = definitions.keySet().stream()
                .filter(name -> requireNonNull(definitions.get(name)).log())
                .toList();
        return new MetricTable(
                waterYears.startMonth(),
                Collections.unmodifiableMap(metrics),
                thresholds.isEmpty() ? null : Collections.unmodifiableMap(thresholds),
                logarithms.isEmpty() ? null : logarithms);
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

package io.tailwater.study.internal.evidence;

import static java.util.Objects.requireNonNull;

import io.tailwater.demography.FishTable;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.study.StudyData;
import io.tailwater.study.internal.keys.FlowKeys;
import io.tailwater.study.internal.keys.MetricKeys;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A {@code flow} section whose metrics are columns of a table with a row for each year. It has no daily record. */
public final class AnnualFlows {
    private final YamlNode table;
    private final Map<String, YamlNode> metrics;

    public AnnualFlows(YamlNode flow) {
        table = flow.read(FlowKeys.ANNUAL);
        table.read(FlowKeys.ANNUAL_FILE);
        metrics = flow.read(FlowKeys.METRICS);
        forbidAllBut(flow, FlowKeys.ANNUAL, FlowKeys.METRICS);
        metrics.forEach((name, metric) -> {
            MetricKeys.checkName(name, metric);
            forbidAllBut(metric, MetricKeys.COLUMN, MetricKeys.LOG);
            metric.read(MetricKeys.COLUMN);
        });
    }

    public Set<String> names() {
        return metrics.keySet();
    }

    /** The key that names the table. */
    public YamlNode file() {
        return table.get(FlowKeys.ANNUAL_FILE);
    }

    /** The same data with the table's metrics, which have calendar years for water years. */
    public StudyData addedTo(StudyData data, Consumer<String> notes) {
        SourceFile source = Evidence.attachment(data, file());
        String yearName = table.read(FlowKeys.ANNUAL_YEAR);
        String yearKey = new Heading(yearName, "").key();
        Table all = file().blame(
                        () -> TableReader.read(source, heading -> heading.key().equals(yearKey), notes));
        Column year = table.get(FlowKeys.ANNUAL_YEAR).blame(() -> all.column(yearName));
        all.log().use(year.name(), "year", "");
        FishTable rows = FishTable.of(all, Map.of(), notes).having(year);
        double[] years = rows.numbers(year, 1800, 2200, "Use a year of four digits.");
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < years.length; i++) {
            if (years[i] != Math.rint(years[i]) || !seen.add(years[i])) {
                throw rows.error(i, year, "is not a new whole year. Give each year one row.");
            }
        }
        Map<String, SortedMap<Integer, Double>> values = new LinkedHashMap<>();
        metrics.forEach((name, metric) -> values.put(name, column(name, metric, rows, years)));
        List<String> logarithms = metrics.keySet().stream()
                .filter(name -> requireNonNull(metrics.get(name)).read(MetricKeys.LOG))
                .toList();
        return new StudyData(
                new MetricTable(1, Collections.unmodifiableMap(values), null, logarithms.isEmpty() ? null : logarithms),
                source.sha256(),
                data.fish(),
                data.notes(),
                data.attachments(),
                null,
                List.of(all.log().summary()));
    }

    private static SortedMap<Integer, Double> column(String name, YamlNode metric, FishTable rows, double[] years) {
        Column column = metric.get(MetricKeys.COLUMN).blame(() -> rows.table().column(metric.read(MetricKeys.COLUMN)));
        rows.table().log().use(column.name(), "metric " + name, "");
        boolean log = metric.read(MetricKeys.LOG);
        double[] numbers = rows.numbers(column, -1e30, 1e30, "Use a number, or leave it empty.");
        SortedMap<Integer, Double> values = new TreeMap<>();
        for (int i = 0; i < numbers.length; i++) {
            if (log && numbers[i] <= 0) {
                throw rows.error(i, column, "has no logarithm. Take the metric without log.");
            }
            if (!Double.isNaN(numbers[i])) {
                values.put((int) years[i], log ? StrictMath.log(numbers[i]) : numbers[i]);
            }
        }
        return Collections.unmodifiableSortedMap(values);
    }

    private static void forbidAllBut(YamlNode map, Key<?> one, Key<?> other) {
        map.entries().forEach((key, value) -> {
            if (!key.equals(one.name()) && !key.equals(other.name())) {
                value.forbid("this is for daily discharge, and flow.annual has one ready figure a year.");
            }
        });
    }
}

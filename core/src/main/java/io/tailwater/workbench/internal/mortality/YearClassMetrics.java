package io.tailwater.workbench.internal.mortality;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.hydrology.WaterYears;
import io.tailwater.stats.SubsetSearch;
import io.tailwater.study.YearClassFlows;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The predictors of each year class: columns of the user's table, metrics of a flow record, or both. */
final class YearClassMetrics {
    static final Setting<List<String>> PREDICTORS = Setting.columns(
            "predictors", "Columns of the table that hold each year class's flows or other conditions.");
    static final Setting<List<Map.Entry<String, FlowMetric>>> METRIC = Setting.texts(
            "metric",
            "A metric of the flow record, such as \"pulses=days_between low=283 high=566 months=3-6\", in m3/s. Give it again for another.",
            FlowMetric::parseNamed);
    static final Setting<Integer> WATER_YEAR_START = Setting.whole(
                    "water-year-start",
                    "The month that water years start in. A year class takes the one that begins in its year.",
                    1,
                    12)
            .orElse("10");
    static final Setting<Integer> LAG = Setting.whole(
                    "lag", "Years added to each year class's water year; -1 takes the one before.", -50, 50)
            .orElse("0");

    private static final int MOST_METRICS = 100;

    private final Inputs inputs;
    private final Map<String, Map<Integer, Double>> values = new LinkedHashMap<>();
    private final Map<Integer, Integer> waterYears = new HashMap<>();

    /**
     * Reads the predictors of the wanted year classes.
     *
     * @param classOfRow the year class of each of {@code rows}
     */
    YearClassMetrics(Inputs inputs, FishTable rows, List<Integer> classOfRow, List<Integer> wanted) {
        this.inputs = inputs;
        if (!inputs.has(PREDICTORS) && !inputs.has(METRIC) && !inputs.hasFlows()) {
            throw new InputException(
                    "there is nothing to explain recruitment by. Name columns with --predictors, or give"
                            + " --flow or --gauge with a --metric.");
        }
        Set<Integer> classes = Set.copyOf(wanted);
        inputs.columns(PREDICTORS).forEach(column -> add(column.name(), read(rows, column, classOfRow, classes)));
        if (inputs.hasFlows() || inputs.has(METRIC)) {
            readFlows(classes);
        }
    }

    /** Whether a year class has every predictor. If not, the user hears of it under this name. */
    boolean cover(int yearClass, String name) {
        List<String> lacking = values.entrySet().stream()
                .filter(metric -> !metric.getValue().containsKey(yearClass))
                .map(Map.Entry::getKey)
                .toList();
        if (!lacking.isEmpty()) {
            inputs.warn(name + (waterYears.isEmpty() ? "" : " (water year " + waterYear(yearClass) + ")")
                    + " was left out of the recruitment models: it has no value of " + Wording.list(lacking) + ".");
        }
        return lacking.isEmpty();
    }

    Map<String, Double> of(int yearClass) {
        Map<String, Double> own = new LinkedHashMap<>();
        values.forEach((name, byClass) -> own.put(name, requireNonNull(byClass.get(yearClass))));
        return own;
    }

    /** Null without a flow record. */
    @Nullable
    Integer waterYear(int yearClass) {
        return waterYears.get(yearClass);
    }

    private void readFlows(Set<Integer> classes) {
        List<Map.Entry<String, FlowMetric>> given = inputs.get(METRIC);
        if (given.size() > MOST_METRICS) {
            throw new InputException("--metric may be given at most " + MOST_METRICS + " times.");
        }
        DailyDischarge record = inputs.flows();
        for (Map.Entry<String, FlowMetric> metric : given) {
            MetricTable table =
                    MetricTable.of(record, new WaterYears(inputs.get(WATER_YEAR_START)), Map.ofEntries(metric));
            Map<Integer, Double> byClass = new HashMap<>();
            for (int yearClass : classes) {
                int waterYear = YearClassFlows.waterYearOf(yearClass, table, inputs.get(LAG));
                waterYears.put(yearClass, waterYear);
                Optional.ofNullable(table.byYear(metric.getKey()).get(waterYear))
                        .ifPresent(value -> byClass.put(yearClass, value));
            }
            if (byClass.isEmpty()) {
                throw new InputException("the flow record, from " + record.firstDate() + " to " + record.lastDate()
                        + ", gives no value of " + Wording.quote(metric.getKey()) + " for year classes "
                        + Collections.min(classes) + "-" + Collections.max(classes)
                        + ". Check the survey's year, or add flow data.");
            }
            add(metric.getKey(), byClass);
        }
    }

    private void add(String name, Map<Integer, Double> byClass) {
        if (name.matches("age|intercept|survey_\\d+")
                || name.endsWith(SubsetSearch.SQUARED)
                || values.put(name, byClass) != null) {
            throw new InputException("a predictor cannot be named " + Wording.quote(name)
                    + ", which another term of the" + " models has or could have. Give it another name.");
        }
    }

    private static Map<Integer, Double> read(
            FishTable rows, Column column, List<Integer> classOfRow, Set<Integer> wanted) {
        double[] numbers = rows.numbers(column, -1e30, 1e30, "Use a number, or leave it empty.");
        Map<Integer, Integer> firstRow = new HashMap<>();
        Map<Integer, Double> byClass = new HashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isNaN(numbers[i]) && wanted.contains(classOfRow.get(i))) {
                int first = Objects.requireNonNullElse(firstRow.putIfAbsent(classOfRow.get(i), i), i);
                if (numbers[first] != numbers[i]) {
                    throw rows.error(
                            i,
                            column,
                            "differs from row " + rows.rowNumber(first) + ", which is of the same year class."
                                    + " A predictor has one value for each year class. If these are different rivers, choose one with --where.");
                }
                byClass.put(classOfRow.get(i), numbers[i]);
            }
        }
        if (byClass.isEmpty()) {
            throw new InputException(
                    column.file() + ": column " + Wording.quote(column.name()) + " has no value for any"
                            + " of the year classes fitted. Fill it in, or leave it out of --predictors.");
        }
        return byClass;
    }
}

package io.tailwater.study.internal.model;

import io.tailwater.projection.SyntheticYears;
import io.tailwater.study.StudyResult;
import io.tailwater.study.internal.keys.EnvironmentKeys;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A study's {@code environment.correlations}: how the distributions of its metrics vary together. */
final class CorrelationSection {

    private final YamlNode node;
    private final Map<Set<String>, Double> given = new HashMap<>();

    CorrelationSection(YamlNode environment) {
        node = environment.get(EnvironmentKeys.CORRELATIONS);
        for (YamlNode pair : environment.read(EnvironmentKeys.CORRELATIONS).orElse(List.of())) {
            Set<String> names = Set.copyOf(pair.read(EnvironmentKeys.METRICS));
            double r = pair.read(EnvironmentKeys.R);
            if (names.size() < 2 || given.put(names, r) != null) {
                throw pair.error("each correlation is of two different metrics, and is given once.");
            }
        }
    }

    boolean areFitted() {
        return node.isFit();
    }

    /** The pairs of some metrics that are correlated. {@code record} gives a metric's observed values. */
    List<StudyResult.Correlation> among(
            List<String> metrics, Set<String> known, Function<String, List<Double>> record) {
        if (!areFitted()) {
            node.items().stream()
                    .flatMap(pair -> pair.get(EnvironmentKeys.METRICS).items().stream())
                    .forEach(metric -> metric.requireKey(metric.name(), known, "metric"));
        }
        List<List<Double>> observed = areFitted() ? metrics.stream().map(record).toList() : List.of();
        if (observed.stream().anyMatch(values -> values.size() < 3)) {
            throw node.error("a correlation needs at least 3 water years.");
        }
        double[][] fitted = SyntheticYears.correlationsOf(observed);
        List<StudyResult.Correlation> pairs = new ArrayList<>();
        for (int i = 0; i < metrics.size(); i++) {
            for (int j = i + 1; j < metrics.size(); j++) {
                double r = areFitted() ? fitted[i][j] : given.getOrDefault(Set.of(metrics.get(i), metrics.get(j)), 0.0);
                if (r != 0) {
                    pairs.add(new StudyResult.Correlation(List.of(metrics.get(i), metrics.get(j)), r));
                }
            }
        }
        return List.copyOf(pairs);
    }

    static double[][] matrix(List<String> metrics, List<StudyResult.Correlation> pairs) {
        double[][] matrix = new double[metrics.size()][metrics.size()];
        IntStream.range(0, metrics.size()).forEach(i -> matrix[i][i] = 1);
        for (StudyResult.Correlation pair : pairs) {
            int i = metrics.indexOf(pair.metrics().get(0));
            int j = metrics.indexOf(pair.metrics().get(1));
            matrix[i][j] = pair.r();
            matrix[j][i] = pair.r();
        }
        return matrix;
    }
}

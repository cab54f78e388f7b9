package io.tailwater.gateway.run;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.contracts.RunChanges;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds what moved between two result documents of a study. */
final class ResultComparison {
    private ResultComparison() {}

    static RunChanges between(UUID since, JsonNode before, JsonNode after) {
        SortedSet<Integer> added = new TreeSet<>();
        SortedSet<Integer> revised = new TreeSet<>();
        SortedSet<Integer> removed = new TreeSet<>();
        for (Map.Entry<String, JsonNode> metric : after.at("/flow/metrics").properties()) {
            JsonNode earlier = before.at("/flow/metrics").path(metric.getKey());
            // A metric that only one version of the study has says nothing of the river.
            if (!earlier.isMissingNode()) {
                for (RunChanges.Shift year : shifts(numbers(earlier), numbers(metric.getValue()))) {
                    (year.before() == null ? added : year.after() == null ? removed : revised)
                            .add(Integer.valueOf(year.name()));
                }
            }
        }
        // With other draws, a scenario's growth rate would move for no reason in the data.
        boolean sameDraws = Stream.of("/projection/seed", "/projection/replicates")
                .allMatch(path -> before.at(path).equals(after.at(path)));
        List<String> scenarios = after.path("scenarios")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> sameDraws && before.path("scenarios").has(name))
                .toList();
        return new RunChanges(
                since,
                List.copyOf(added),
                List.copyOf(revised),
                List.copyOf(removed),
                shifts(coefficients(before), coefficients(after)),
                shifts(growthRates(before, scenarios), growthRates(after, scenarios)));
    }

    private static Map<String, Double> coefficients(JsonNode result) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String fit : List.of("growth", "catch_curve")) {
            result.path(fit)
                    .path("parameters")
                    .forEachEntry((name, value) -> put(values, fit + ".parameters." + name, value.path("estimate")));
        }
        put(values, "catch_curve.annual_survival", result.at("/catch_curve/annual_survival"));
        result.at("/recruitment/effects")
                .forEachEntry((name, value) -> put(values, "recruitment.effects." + name, value));
        result.at("/calibration/parameters")
                .forEachEntry((name, value) -> put(values, "calibration.parameters." + name, value.path("estimate")));
        for (String name : List.of("trend", "today")) {
            put(
                    values,
                    "calibration." + name,
                    result.path("calibration").path(name).path("estimate"));
        }
        return values;
    }

    private static Map<String, Double> growthRates(JsonNode result, List<String> scenarios) {
        Map<String, Double> values = new LinkedHashMap<>();
        put(values, "population.lambda", result.at("/population/lambda"));
        for (String name : scenarios) {
            put(
                    values,
                    "scenarios." + name + ".stochastic_lambda.mean",
                    result.path("scenarios").path(name).at("/stochastic_lambda/mean"));
        }
        return values;
    }

    private static Map<String, Double> numbers(JsonNode object) {
        Map<String, Double> values = new LinkedHashMap<>();
        object.forEachEntry((name, value) -> put(values, name, value));
        return values;
    }

    private static void put(Map<String, Double> values, String name, JsonNode value) {
        if (value.isNumber()) {
            values.put(name, value.doubleValue());
        }
    }

    private static List<RunChanges.Shift> shifts(Map<String, Double> before, Map<String, Double> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .map(name -> new RunChanges.Shift(name, before.get(name), after.get(name)))
                .toList();
    }
}

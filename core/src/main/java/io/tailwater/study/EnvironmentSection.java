package io.tailwater.study;

import io.tailwater.Wording;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.projection.Distribution;
import io.tailwater.projection.Environment;
import io.tailwater.projection.FlowEffects;
import io.tailwater.stats.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code environment} part of a study: the observed years or the distributions that future flows are drawn from. */
final class EnvironmentSection {
    private static final int FEW_YEARS = 10;
    /** About 150-fold. */
    private static final double IMPLAUSIBLE_LOG_EFFECT = 5;

    private final YamlNode node;
    private final Optional<Span> observedYears;
    private final Map<String, Distribution> distributions = new LinkedHashMap<>();

    EnvironmentSection(YamlNode environment) {
        node = environment.allow("observed", "distributions");
        YamlNode observed = environment.get("observed");
        observedYears = observed.is("all")
                ? Optional.empty()
                : observed.optional(range -> range.span(1800, 2201, "[1984, 2001], or \"all\""));
        environment
                .get("distributions")
                .entries()
                .forEach((metric, given) -> distributions.put(metric, DistributionReader.read(given)));
        if (observed.isPresent()) {
            environment.get("distributions").forbid("give observed or distributions, not both.");
        }
    }

    Set<String> distributedMetrics() {
        return distributions.keySet();
    }

    /** The effects of flow in this environment, and the observed years that it draws from, if any. */
    record Flows(FlowEffects effects, @Nullable List<Integer> observedYears) {}

    Flows build(Recruitment recruitment, YamlNode effectsNode, @Nullable MetricTable table, Consumer<String> warnings) {
        Map<String, Double> slopes = recruitment.slopes();
        if (node.get("observed").isPresent() && table == null) {
            throw node.get("observed").error("observed years need a flow section with metrics.");
        }
        if (slopes.isEmpty()) {
            return new Flows(FlowEffects.NONE, null);
        }
        List<Integer> years = null;
        Environment environment;
        if (table != null && distributions.isEmpty()) {
            slopes.keySet()
                    .forEach(metric -> effectsKey(effectsNode, metric)
                            .requireKey(metric, table.metrics().keySet(), "metric of flow.metrics"));
            years = observedYears(table, warnings);
            environment = observed(table, slopes.keySet(), years);
        } else {
            environment = distributed(slopes.keySet(), effectsNode);
        }
        Environment reference =
                recruitment.fittedOn().isEmpty() ? environment : new Environment(recruitment.fittedOn(), Map.of());
        FlowEffects effects = FlowEffects.relativeTo(reference, slopes, environment);
        checkPlausible(effects, warnings);
        return new Flows(effects, years);
    }

    private List<Integer> observedYears(MetricTable table, Consumer<String> warnings) {
        List<Integer> whole = table.wholeYears();
        List<Integer> years = whole.stream()
                .filter(year -> observedYears.map(range -> range.contains(year)).orElse(true))
                .toList();
        if (years.isEmpty()) {
            throw node.get("observed")
                    .error("no water year"
                            + observedYears.map(range -> " in " + range).orElse("")
                            + " has a value for every metric."
                            + (whole.isEmpty()
                                    ? ""
                                    : " Those that do run from " + whole.get(0) + " to " + whole.get(whole.size() - 1)
                                            + "."));
        }
        Span asked = observedYears.orElse(new Span(years.get(0), years.get(years.size() - 1)));
        List<Integer> lacking = IntStream.rangeClosed(asked.first(), asked.last())
                .filter(year -> !years.contains(year))
                .boxed()
                .toList();
        if (!lacking.isEmpty()) {
            warnings.accept("These water years lack a metric, and are never drawn: " + Wording.list(lacking) + ".");
        }
        if (years.size() < FEW_YEARS) {
            warnings.accept("Future flows are drawn from only " + Wording.count(years.size(), "observed year") + ".");
        }
        return years;
    }

    private static Environment observed(MetricTable table, Set<String> metrics, List<Integer> years) {
        return new Environment(
                metrics.stream().collect(Collectors.toMap(metric -> metric, metric -> table.in(metric, years))),
                Map.of());
    }

    private Environment distributed(Set<String> metrics, YamlNode effectsNode) {
        for (String metric : metrics) {
            if (!distributions.containsKey(metric)) {
                throw effectsKey(effectsNode, metric)
                        .error("recruitment depends on " + Wording.quote(metric) + ", but environment.distributions"
                                + " does not say how it varies. " + Wording.suggest(metric, distributions.keySet()));
            }
        }
        Map<String, Distribution> used = new HashMap<>(distributions);
        used.keySet().retainAll(metrics);
        return new Environment(Map.of(), used);
    }

    private static YamlNode effectsKey(YamlNode effects, String metric) {
        return effects.isMap() ? effects.get(metric) : effects;
    }

    private static void checkPlausible(FlowEffects effects, Consumer<String> warnings) {
        effects.slopes().forEach((metric, slope) -> {
            Distribution usual = effects.environment().range(metric);
            boolean meanIsPastUsual =
                    usual.logMeanExp(slope) > Math.max(slope * usual.low(), slope * usual.high()) + 1e-9;
            if (meanIsPastUsual || isImplausible(effects, metric, usual)) {
                warnings.accept("Recruitment hangs on rare extremes of " + metric + ", so the projections are unsteady."
                        + " Check that its slope and its values are in the same units.");
            }
        });
    }

    /** Whether these values move recruitment so far from that of middling flows that a slip of units is likely. */
    static boolean isImplausible(FlowEffects effects, String metric, Distribution values) {
        Distribution usual = effects.environment().range(metric);
        double middle = (usual.low() + usual.high()) / 2;
        double reach = Math.max(middle - values.low(), values.high() - middle);
        return Math.abs(effects.slopes().getOrDefault(metric, 0.0)) * reach > IMPLAUSIBLE_LOG_EFFECT;
    }
}

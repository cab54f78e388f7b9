package io.tailwater.study;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.SizeClasses;
import io.tailwater.projection.Distribution;
import io.tailwater.projection.FlowEffects;
import io.tailwater.projection.Scenario;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One entry of a study's {@code scenarios}. */
final class ScenarioSection {
    private static final int MAX_RULES = 100;

    private record SurvivalRule(YamlNode node, double fromMm, double toMm, double low, double high) {}

    private final String name;
    private final boolean flowEffects;
    private final List<Scenario.Episode> episodes = new ArrayList<>();
    private final List<SurvivalRule> rules = new ArrayList<>();

    ScenarioSection(String name, YamlNode scenario, int years, Set<String> knownMetrics) {
        this.name = name;
        scenario.allow("episodes", "survival", "flow_effects");
        flowEffects = scenario.get("flow_effects").optional(YamlNode::flag).orElse(true);
        for (String key : List.of("episodes", "survival")) {
            if (scenario.get(key).items().size() > MAX_RULES) {
                throw scenario.get(key).error("a scenario may have at most " + MAX_RULES + " of these.");
            }
        }
        scenario.get("episodes").items().forEach(episode -> episodes.add(episode(episode, years, knownMetrics)));
        scenario.get("survival").items().forEach(rule -> rules.add(rule(rule)));
    }

    String name() {
        return name;
    }

    Scenario build(
            @Nullable SizeClasses classes, Recruitment recruitment, FlowEffects effects, Consumer<String> warnings) {
        Consumer<String> warn = text -> warnings.accept("Scenario " + Wording.quote(name) + " " + text);
        for (Scenario.Episode episode : episodes) {
            episode.set().forEach((metric, values) -> {
                if (!flowEffects || !recruitment.slopes().containsKey(metric)) {
                    warn.accept("sets " + metric + ", which has no effect on recruitment in it.");
                } else {
                    recruitment.checkInRange(metric, values, warn);
                    if (EnvironmentSection.isImplausible(effects, metric, values)) {
                        warn.accept(
                                "sets " + metric
                                        + " so far from its usual values that recruitment changes over a hundredfold. Check its unit.");
                    }
                }
            });
        }
        SortedMap<Integer, Scenario.SurvivalChange> changes = new TreeMap<>();
        for (SurvivalRule rule : rules) {
            for (int sizeClass : classesUnder(rule, classes, warn)) {
                // Age 0 is folded away, so class 1 is the first stage that is projected.
                if (changes.put(sizeClass, new Scenario.SurvivalChange(sizeClass - 1, rule.low(), rule.high()))
                        != null) {
                    throw rule.node()
                            .error("the class "
                                    + requireNonNull(classes).labels().get(sizeClass)
                                    + " mm is also under an earlier rule. Give each class one rule.");
                }
            }
        }
        return new Scenario(name, flowEffects, episodes, List.copyOf(changes.values()));
    }

    private static List<Integer> classesUnder(SurvivalRule rule, @Nullable SizeClasses classes, Consumer<String> warn) {
        if (classes == null) {
            throw rule.node().error("a rule by length needs population.size_classes, and a ready matrix has none.");
        }
        List<Integer> inside = classes.within(rule.fromMm(), rule.toMm());
        List<Integer> older = inside.stream().filter(sizeClass -> sizeClass > 0).toList();
        if (older.isEmpty()) {
            throw rule.node()
                    .get("lengths")
                    .error("no class past age 0 lies wholly inside these lengths. The classes are "
                            + Wording.list(classes.labels()) + ".");
        }
        if (older.size() < inside.size()) {
            warn.accept("leaves first-year survival as it is: survival rules apply from the second class up.");
        }
        return older;
    }

    private Scenario.Episode episode(YamlNode episode, int projectionYears, Set<String> knownMetrics) {
        episode.allow("years", "set");
        Span years = episode.get("years").span(1, projectionYears, "[11, 15], counting projection years from 1");
        if (episode.get("set").entries().isEmpty()) {
            throw episode.get("set").expected("metrics with their values, such as {spring_pulses: 45}");
        }
        Map<String, Distribution> set = new LinkedHashMap<>();
        episode.get("set").entries().forEach((metric, value) -> {
            value.requireKey(metric, knownMetrics, "metric");
            set.put(metric, DistributionReader.read(value));
            for (Scenario.Episode earlier : episodes) {
                if (earlier.years().overlaps(years) && earlier.set().containsKey(metric)) {
                    throw value.error("an earlier episode sets this metric in years " + earlier.years()
                            + ", which overlap " + years + ".");
                }
            }
        });
        return new Scenario.Episode(years, set);
    }

    private static SurvivalRule rule(YamlNode rule) {
        rule.allow("lengths", "change");
        List<YamlNode> lengths = rule.get("lengths").pair("[404, 804]");
        List<YamlNode> change = rule.get("change").pair("[-0.1, 0.1]");
        double from = lengths.get(0).number();
        double low = change.get(0).number(share -> share >= -1, "a share of -1 or more; -0.1 is 10% less");
        return new SurvivalRule(
                rule,
                from,
                lengths.get(1).number(to -> to > from, "above the first length"),
                low,
                change.get(1).number(high -> high >= low, "at least the first change"));
    }
}

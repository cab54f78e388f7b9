package io.tailwater.study;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.projection.FlowEffects;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Scenario;
import io.tailwater.projection.StageModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code projection} and {@code scenarios} parts of a study. */
final class ProjectionSection {
    private static final int MAX_SCENARIOS = 50;
    private static final double DEFAULT_INITIAL = 100_000;
    private static final double MOST_FISH = 1e15;

    private final YamlNode node;
    private final int years;
    private final int replicates;
    private final long seed;
    private final List<Double> initial;
    private final @Nullable Double threshold;
    private final List<ScenarioSection> scenarios = new ArrayList<>();

    ProjectionSection(YamlNode projection, YamlNode scenarioMap, Set<String> knownMetrics) {
        node = projection.allow("years", "replicates", "seed", "initial", "quasi_extinction");
        years = node.get("years")
                .optional(n -> n.integer(1, ProjectionPlan.MAX_YEARS))
                .orElse(50);
        replicates = node.get("replicates")
                .optional(n -> n.integer(1, ProjectionPlan.MAX_REPLICATES))
                .orElse(10_000);
        seed = node.get("seed")
                .optional(n -> n.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
        initial = node.get("initial").optional(ProjectionSection::initial).orElse(List.of(DEFAULT_INITIAL));
        threshold = node.get("quasi_extinction")
                .optional(n -> n.number(fish -> fish > 0, "a number of fish above 0"))
                .orElse(null);
        Map<String, YamlNode> named = scenarioMap.entries();
        if (named.size() > MAX_SCENARIOS) {
            throw scenarioMap.error("a study may have at most " + MAX_SCENARIOS + " scenarios.");
        }
        (named.isEmpty() ? Map.of("baseline", scenarioMap.get("baseline")) : named)
                .forEach((name, scenario) -> scenarios.add(new ScenarioSection(name, scenario, years, knownMetrics)));
    }

    ProjectionPlan plan(
            Population population,
            Recruitment recruitment,
            FlowEffects effects,
            RunOptions options,
            Consumer<String> warnings) {
        effects.slopes()
                .keySet()
                .forEach(metric -> recruitment.checkInRange(
                        metric,
                        effects.environment().range(metric),
                        text -> warnings.accept("The environment " + text)));
        List<String> names = scenarios.stream().map(ScenarioSection::name).toList();
        String only = options.scenario();
        if (only != null && !names.contains(only)) {
            throw new InputException("The study has no scenario " + Wording.quote(only) + ". "
                    + Wording.suggest(only, names) + " It has " + Wording.list(names) + ".");
        }
        // Every scenario is checked, but only those that are run may warn.
        Predicate<String> isRun = name -> only == null || only.equals(name);
        List<Scenario> built = scenarios.stream()
                .map(each -> each.build(
                        population.classes(), recruitment, effects, isRun.test(each.name()) ? warnings : text -> {}))
                .filter(scenario -> isRun.test(scenario.name()))
                .toList();
        List<Double> start = start(population);
        return node.blame(() -> new ProjectionPlan(
                population.model(),
                effects,
                start,
                years,
                Objects.requireNonNullElse(options.replicates(), replicates),
                Objects.requireNonNullElse(options.seed(), seed),
                threshold,
                built));
    }

    private List<Double> start(Population population) {
        StageModel model = population.model();
        if (!node.get("initial").isList()) {
            return EigenAnalysis.of(model.whole()).stableStage().stream()
                    .map(share -> share * initial.get(0))
                    .toList();
        }
        if (initial.size() != model.stages()) {
            throw node.get("initial")
                    .error("there are " + Wording.count(initial.size(), "number") + " for "
                            + Wording.count(model.stages(), "stage") + "."
                            + (population.classes() == null ? "" : " Age 0, the first class, is not counted."));
        }
        return initial;
    }

    private static List<Double> initial(YamlNode initial) {
        List<Double> numbers = initial.items().stream()
                .map(item -> item.number(fish -> fish >= 0 && fish <= MOST_FISH, "from 0 to 1e15"))
                .toList();
        if (numbers.stream().noneMatch(fish -> fish >= 1 / MOST_FISH)) {
            throw initial.error("there must be some fish at the start.");
        }
        return numbers;
    }
}

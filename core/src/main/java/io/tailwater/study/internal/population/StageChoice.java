package io.tailwater.study.internal.population;

import io.tailwater.Wording;
import io.tailwater.demography.SizeClasses;
import io.tailwater.study.internal.keys.RuleKeys;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.stream.IntStream;

/** Some of a population's stages, named by {@code lengths} or, for a ready matrix, by {@code stages}. */
public final class StageChoice {
    private final YamlNode node;
    private final double fromMm;
    private final double toMm;
    private final List<Integer> numbers;

    /** Reads the two keys of a map. With neither, all stages are chosen. */
    public StageChoice(YamlNode owner) {
        node = owner;
        if (owner.has(RuleKeys.LENGTHS)) {
            owner.get(RuleKeys.STAGES).forbid("give lengths or stages, not both.");
            double from = owner.read(RuleKeys.LENGTHS).get(0);
            fromMm = from;
            toMm = owner.get(RuleKeys.LENGTHS).items().get(1).number(to -> to > from, "above the first length");
        } else {
            fromMm = 0;
            toMm = Double.POSITIVE_INFINITY;
        }
        numbers = owner.find(RuleKeys.STAGES).orElse(List.of()).stream()
                .distinct()
                .sorted()
                .toList();
    }

    /** Their positions among the stages that are projected. */
    public List<Integer> in(Population population) {
        SizeClasses classes = population.classes();
        if (classes == null) {
            return ofMatrix(population.model().stages());
        }
        node.get(RuleKeys.STAGES).forbid("stages are for a ready matrix. Choose size classes by lengths: [from, to].");
        // Age 0 is not among them, so class 1 is the first stage that is projected.
        List<Integer> stages = classes.within(fromMm, toMm).stream()
                .filter(sizeClass -> sizeClass > 0)
                .map(sizeClass -> sizeClass - 1)
                .toList();
        if (stages.isEmpty()) {
            throw node.get(RuleKeys.LENGTHS)
                    .error("no class past age 0 lies wholly inside these lengths. The classes are "
                            + Wording.list(classes.labels()) + ".");
        }
        return stages;
    }

    public boolean takesInAgeZero(Population population) {
        SizeClasses classes = population.classes();
        return classes != null && classes.within(fromMm, toMm).contains(0);
    }

    private List<Integer> ofMatrix(int stages) {
        if (node.has(RuleKeys.LENGTHS)) {
            throw node.error("a rule by length needs population.size_classes, and a ready matrix has none.");
        }
        if (numbers.stream().anyMatch(number -> number > stages)) {
            throw node.get(RuleKeys.STAGES).error("the matrix has only " + Wording.count(stages, "stage") + ".");
        }
        return numbers.isEmpty()
                ? IntStream.range(0, stages).boxed().toList()
                : numbers.stream().map(number -> number - 1).toList();
    }
}

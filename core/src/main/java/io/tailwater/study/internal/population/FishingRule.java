package io.tailwater.study.internal.population;

import io.tailwater.demography.SizeClasses;
import io.tailwater.demography.fishery.LengthLimit;
import io.tailwater.study.internal.keys.HarvestKeys;
import io.tailwater.study.internal.keys.RuleKeys;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An exploitation rate and the fish that it falls on.
 *
 * @param exploitation the share of the legal fish at the start of a year that anglers keep in it
 * @param releaseMortality the share of the fish caught and released that die
 * @param stages the legal stages of a ready matrix
 */
public record FishingRule(
        YamlNode node, double exploitation, LengthLimit limit, double releaseMortality, StageChoice stages) {

    /** Reads a rule. What it leaves out is as in {@code today}, and {@code none} lifts a limit. */
    public static FishingRule read(YamlNode rule, YamlNode today) {
        if (!rule.has(HarvestKeys.EXPLOITATION) && !today.has(HarvestKeys.EXPLOITATION)) {
            throw rule.get(HarvestKeys.EXPLOITATION)
                    .expected("the share of legal fish that anglers keep in a year, such as 0.2");
        }
        return new FishingRule(
                rule,
                inherited(HarvestKeys.EXPLOITATION, rule, today),
                rule.blame(() -> new LengthLimit(
                        inherited(HarvestKeys.MIN_LENGTH, rule, today).orElse(0.0),
                        inherited(HarvestKeys.MAX_LENGTH, rule, today).orElse(null),
                        inherited(HarvestKeys.PROTECTED_SLOT, rule, today)
                                .map(ends -> new LengthLimit.Slot(ends.get(0), ends.get(1)))
                                .orElse(null))),
                inherited(HarvestKeys.RELEASE_MORTALITY, rule, today),
                new StageChoice(rule.has(RuleKeys.STAGES) || !today.isPresent() ? rule : today));
    }

    /** The share of each projected stage that may be kept. */
    public double[] legalShares(Population population) {
        List<Integer> chosen = stages.in(population);
        SizeClasses classes = population.classes();
        if (classes == null && !limit.equals(LengthLimit.NONE)) {
            throw node.error(
                    "a length limit needs population.size_classes. For a ready matrix, list the legal stages.");
        }
        return IntStream.range(0, population.model().stages())
                .mapToDouble(stage -> classes == null
                        ? (chosen.contains(stage) ? 1 : 0)
                        : limit.harvestableShare(classes.lowerMm(stage + 1), classes.upperMm(stage + 1)))
                .toArray();
    }

    private static <T> T inherited(Key<T> key, YamlNode rule, YamlNode today) {
        return (rule.has(key) ? rule : today).read(key);
    }
}

package io.tailwater.study.internal.scenario;

import io.tailwater.Wording;
import io.tailwater.demography.SizeClasses;
import io.tailwater.projection.Actions;
import io.tailwater.stats.Span;
import io.tailwater.study.internal.keys.ActionKeys;
import io.tailwater.study.internal.keys.RuleKeys;
import io.tailwater.study.internal.population.FishingRule;
import io.tailwater.study.internal.population.Population;
import io.tailwater.study.internal.population.StageChoice;
import io.tailwater.study.internal.warning.Doubt;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Reads what is done to the fish in a scenario: harvest, stocking, removals and catastrophes. */
final class FishActions {

    private FishActions() {}

    /** The {@code years} of a rule, or all of them. */
    static Span years(YamlNode rule, int projectionYears) {
        return rule.find(RuleKeys.years(projectionYears)).orElse(new Span(1, projectionYears));
    }

    /** The {@code years} of a rule, and its {@code frequency} in them. */
    static Actions.Timing timing(YamlNode rule, int projectionYears) {
        return new Actions.Timing(years(rule, projectionYears), rule.read(RuleKeys.FREQUENCY));
    }

    static List<PendingRule<Actions.Harvest>> harvests(List<YamlNode> rules, YamlNode today, int projectionYears) {
        List<Span> earlier = new ArrayList<>();
        List<PendingRule<Actions.Harvest>> harvests = new ArrayList<>();
        for (YamlNode node : rules) {

            Span years = years(node, projectionYears);
            if (earlier.stream().anyMatch(years::overlaps)) {
                throw node.error(
                        "an earlier harvest rule covers some of years " + years + ". Give each year one rule.");
            }
            earlier.add(years);
            FishingRule rule = FishingRule.read(node, today);
            harvests.add((base, doubts) -> {
                if (StatUtils.sum(rule.legalShares(base.population())) == 0) {
                    doubts.accept(new Doubt.Remark("has length limits that leave no fish legal."));
                }
                return base.fishery().harvest(rule, years);
            });
        }
        return harvests;
    }

    static PendingRule<Actions.Stocking> stocking(YamlNode rule, int projectionYears) {

        double number = rule.read(ActionKeys.COUNT);
        Actions.Timing timing = timing(rule, projectionYears);
        return (base, doubts) -> new Actions.Stocking(timing, stockedStage(rule, base.population()), number);
    }

    static PendingRule<Actions.Removal> removal(YamlNode rule, int projectionYears) {

        if (rule.has(ActionKeys.COUNT) == rule.has(ActionKeys.SHARE_REMOVED)) {
            throw rule.error("give either the number of fish to remove, or their share.");
        }
        double number = rule.find(ActionKeys.COUNT).orElse(0.0);
        double share = rule.find(ActionKeys.SHARE_REMOVED).orElse(0.0);
        Actions.Timing timing = timing(rule, projectionYears);
        StageChoice stages = new StageChoice(rule);
        return (base, doubts) -> new Actions.Removal(timing, stages.in(base.population()), share, number);
    }

    /** {@code owner} sets apart the random streams of a study's own catastrophes from those of a scenario's. */
    static List<PendingRule<Actions.Catastrophe>> catastrophes(
            List<YamlNode> rules, String owner, int projectionYears) {
        return IntStream.range(0, rules.size())
                .mapToObj(i -> catastrophe(rules.get(i), owner + " " + i, projectionYears))
                .toList();
    }

    private static PendingRule<Actions.Catastrophe> catastrophe(YamlNode rule, String name, int projectionYears) {

        if (!rule.has(ActionKeys.FISH_SPARED) && !rule.has(ActionKeys.RECRUITS_SPARED)) {
            throw rule.get(ActionKeys.FISH_SPARED)
                    .expected("the share of fish that it spares or, as recruitment, the share of recruits");
        }
        double chance = rule.read(ActionKeys.CHANCE);
        double survival = rule.read(ActionKeys.FISH_SPARED);
        double recruitment = rule.read(ActionKeys.RECRUITS_SPARED);
        Span years = years(rule, projectionYears);
        StageChoice stages = new StageChoice(rule);
        return (base, doubts) ->
                new Actions.Catastrophe(name, years, chance, stages.in(base.population()), survival, recruitment);
    }

    private static int stockedStage(YamlNode rule, Population population) {
        SizeClasses classes = population.classes();
        Key<Integer> stage = ActionKeys.stage(population.model().stages());
        if (classes == null) {
            rule.get(ActionKeys.LENGTH)
                    .forbid("a length needs population.size_classes. For a ready matrix, give the stage.");
            return rule.read(stage) - 1;
        }
        rule.get(stage).forbid("stages are for a ready matrix. Give the length of the stocked fish.");
        double shortest = classes.lowerMm(1);
        double longest = classes.upperMm(classes.count() - 1);
        double length = rule.get(ActionKeys.LENGTH)
                .optional(given -> given.number(
                        mm -> mm >= shortest && mm <= longest,
                        "from " + Wording.number(shortest) + " to " + Wording.number(longest)
                                + " mm. For smaller fish, give the number that live to age 1, and no length"))
                .orElse(shortest);
        return (int) IntStream.range(2, classes.count())
                .filter(i -> classes.lowerMm(i) <= length)
                .count();
    }
}

package io.tailwater.study.internal.population;

import static java.util.Objects.requireNonNull;

import io.tailwater.demography.SizeClasses;
import io.tailwater.demography.WeightLength;
import io.tailwater.demography.fishery.LengthLimit;
import io.tailwater.demography.fishery.MortalityRates;
import io.tailwater.projection.Actions;
import io.tailwater.projection.Percent;
import io.tailwater.stats.Span;
import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.keys.HarvestKeys;
import io.tailwater.study.internal.keys.PopulationKeys;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a population is weighed and fished: its {@code weight}, {@code trophy_length} and {@code fishing}, and what a
 * harvest rule does to each stage.
 *
 * <p>With size classes, fishing and natural deaths compete through the year (Baranov's catch equation). A ready matrix
 * says nothing of timing, so there the catch is taken at the start of the year.
 */
public final class Fishery {
    private static final double GRAMS_IN_KG = 1000;

    private final Population population;
    private final @Nullable FishingRule today;
    private final @Nullable WeightLength weightLength;
    private final List<Double> weightsKg;
    private final List<Double> trophyShares;

    public Fishery(YamlNode node, Population population, Evidence evidence) {
        this.population = population;
        today = node.find(PopulationKeys.FISHING)
                .map(rule -> FishingRule.read(rule, rule))
                .orElse(null);
        SizeClasses classes = population.classes();
        if (classes == null) {
            node.get(PopulationKeys.TROPHY_LENGTH)
                    .forbid("this needs population.size_classes, and a ready matrix has none.");
            weightLength = null;
            weightsKg =
                    node.get(PopulationKeys.WEIGHT).optional(this::stageWeights).orElse(List.of());
            trophyShares = List.of();
            return;
        }
        YamlNode weight = node.read(PopulationKeys.WEIGHT);
        weightLength = weight.optional(line -> weightLength(line, evidence)).orElse(null);
        weightsKg = weightLength == null ? List.of() : byStage(stage -> legalKg(LengthLimit.NONE, stage));
        if (weightsKg.stream().anyMatch(kg -> !(kg < 1e5))) {
            throw weight.error("these give a fish of over 100 tonnes. They are those of log10(g) on log10(mm).");
        }
        trophyShares = node.find(PopulationKeys.TROPHY_LENGTH)
                .map(LengthLimit::minimum)
                .map(trophy -> byStage(
                        stage -> trophy.harvestableShare(classes.lowerMm(stage + 1), classes.upperMm(stage + 1))))
                .orElse(List.of());
    }

    public List<Double> weightsKg() {
        return weightsKg;
    }

    public List<Double> trophyShares() {
        return trophyShares;
    }

    /** The fishing that is already inside the population's survival, which changes nothing but has a catch. */
    public List<Actions.Harvest> today(int years) {
        return today == null ? List.of() : List.of(harvest(today, new Span(1, years)));
    }

    /** A rule that takes the place of today's fishing. */
    public Actions.Harvest harvest(FishingRule rule, Span years) {
        double[] legal = rule.legalShares(population);
        MortalityRates rates = rates(rule);
        double[] survival = survival(rule, rates);
        double[] before = today == null ? null : survival(today, rates(today));
        return new Actions.Harvest(
                years,
                byStage(stage -> survival[stage] / (before == null ? 1 : before[stage])),
                byStage(stage -> legal[stage] * rule.exploitation()),
                weightsKg.isEmpty()
                        ? List.of()
                        : byStage(stage -> rule.exploitation()
                                * (weightLength == null
                                        ? legal[stage] * weightsKg.get(stage)
                                        : legalKg(rule.limit(), stage))));
    }

    /** Each stage's survival under a rule, as a share of that with no fishing. Released fish are caught as often as legal ones. */
    private double[] survival(FishingRule rule, MortalityRates rates) {
        double ofLegal = StrictMath.exp(-rates.fishing());
        double ofReleased = population.life() == null
                ? 1 - rule.exploitation() * rule.releaseMortality()
                : StrictMath.exp(-rates.fishing() * rule.releaseMortality());
        return Arrays.stream(rule.legalShares(population))
                .map(legal -> legal * ofLegal + (1 - legal) * ofReleased)
                .toArray();
    }

    private MortalityRates rates(FishingRule rule) {
        return MortalityRates.ofExploitation(rule.exploitation(), naturalMortality());
    }

    /** M: the fitted Z, less the F = u Z / A of today's fishing; Ricker (1975). */
    private double naturalMortality() {
        Population.Life life = population.life();
        if (life == null) {
            return 0;
        }
        double dying = 1 - life.history().survival();
        double total = MortalityRates.instantaneous(dying);
        if (today == null || today.exploitation() == 0) {
            return total;
        }
        if (today.exploitation() >= dying) {
            throw today.node()
                    .get(HarvestKeys.EXPLOITATION)
                    .error("anglers cannot take " + Percent.of(today.exploitation()) + " of the fish a year when only "
                            + Percent.of(dying) + " die of all causes. Check it against population.survival.");
        }
        return total * (1 - today.exploitation() / dying);
    }

    /** The weight of a class's legal fish, for each fish in it, if they are spread evenly over its lengths. */
    private double legalKg(LengthLimit limit, int stage) {
        SizeClasses classes = requireNonNull(population.classes());
        WeightLength line = requireNonNull(weightLength);
        double lower = classes.lowerMm(stage + 1);
        double upper = classes.upperMm(stage + 1);
        double integral = 0;
        for (LengthLimit.Slot range : limit.harvestable()) {
            double from = Math.max(lower, range.fromMm());
            double to = Math.min(upper, range.toMm());
            if (to > from) {
                integral += (line.weightAt(to) * to - line.weightAt(from) * from) / (line.slope() + 1);
            }
        }
        return integral / (upper - lower) / GRAMS_IN_KG;
    }

    private List<Double> stageWeights(YamlNode weight) {
        if (weight.isMap() || weight.items().size() != population.model().stages()) {
            throw weight.expected("a list of the grams that a fish of each stage weighs");
        }
        return PopulationKeys.STAGE_GRAMS.read(weight).stream()
                .map(grams -> grams / GRAMS_IN_KG)
                .toList();
    }

    private static WeightLength weightLength(YamlNode line, Evidence evidence) {
        if (!line.isMap()) {
            throw line.expected("{intercept, slope} of log10(g) on log10(mm)");
        }
        double[] coefficients =
                LifeHistorySection.powerLaw(line, "fit weight-length").apply(evidence);
        return line.blame(() -> new WeightLength(coefficients[0], coefficients[1]));
    }

    private List<Double> byStage(IntFunction<Double> value) {
        return IntStream.range(0, population.model().stages()).mapToObj(value).toList();
    }
}

package io.tailwater.study.internal.keys;

import static io.tailwater.study.internal.yaml.ChoiceType.FIT;
import static io.tailwater.study.internal.yaml.ChoiceType.choice;
import static io.tailwater.study.internal.yaml.ChoiceType.word;
import static io.tailwater.study.internal.yaml.EitherType.either;
import static io.tailwater.study.internal.yaml.FlagType.FLAG;
import static io.tailwater.study.internal.yaml.Key.key;
import static io.tailwater.study.internal.yaml.MapType.map;
import static io.tailwater.study.internal.yaml.NamedType.named;
import static io.tailwater.study.internal.yaml.NumberType.NUMBER;
import static io.tailwater.study.internal.yaml.Size.oneTo;

import io.tailwater.projection.Density;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.MapType;
import io.tailwater.study.internal.yaml.NumberType;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.Map;

/** The keys of {@code dynamics}. */
public final class DynamicsKeys {
    public static final NumberType LOG_SD = NUMBER.from(0).to(5).saying("the sd of ln(recruitment), from 0 to 5");

    public static final Key<Density.Curve> MODEL = key(
                    "model",
                    choice(
                            List.of(Density.Curve.BEVERTON_HOLT, Density.Curve.RICKER, Density.Curve.CEILING),
                            "model",
                            "Beverton-Holt",
                            "Ricker",
                            "A ceiling"),
                    "The curve of recruits against eggs.")
            .needed()
            .labeled("Density dependence");

    public static final Key<Double> EQUILIBRIUM = key(
                    "equilibrium",
                    NUMBER.from(1).to(1e15).in("fish").saying("from 1 to 1e15 fish"),
                    "The steady number of fish.")
            .needed()
            .labeled("Equilibrium (fish)");

    public static final Key<YamlNode> DENSITY = key(
                    "density",
                    map(MODEL, EQUILIBRIUM, steepness(Density.Curve.RICKER)),
                    "Limits recruitment as the fish grow many.")
            .byDefault("no limit");

    public static final Key<Boolean> DEMOGRAPHIC_CHANCE = key(
                    "demographic_chance",
                    FLAG,
                    "Makes whole fish live, die and breed by chance, which matters under a few hundred fish.")
            .orElse(false)
            .labeled("Demographic chance");

    public static final Key<YamlNode> SD = key("sd", either(LOG_SD, word(FIT)), "That standard deviation, or `fit`.")
            .needed();

    public static final Key<Double> AUTOCORRELATION = key(
                    "autocorrelation",
                    NUMBER.above(-1).under(1),
                    "The correlation of one year's noise with the next's.")
            .orElse(0.0);

    public static final Key<YamlNode> RECRUITMENT_NOISE = key(
                    "recruitment_noise",
                    either(LOG_SD, word(FIT), map(SD, AUTOCORRELATION)),
                    "The sd of ln(recruitment) that flow does not explain, or `fit` for the fitted model's residual sd, which includes the survey's sampling error.")
            .labeled("Recruitment noise");

    public static final Key<Map<String, Double>> SLOPES = key(
                    "slopes",
                    named(
                            key("METRIC", NUMBER, "The change in the logit of survival for each unit of this metric."),
                            oneTo(20, "a slope for each of 1 to %d metrics, such as {summer_minimum: 0.02}")),
                    "The metrics that act on survival.")
            .needed();

    public static final Key<YamlNode> SURVIVAL_EFFECTS = key(
            "survival_effects",
            map(SLOPES, RuleKeys.LENGTHS, RuleKeys.STAGES),
            "Makes the survival of the chosen fish depend on flow.");

    public static final Key<List<YamlNode>> CATASTROPHES =
            ActionKeys.CATASTROPHES.meaning("Rare losses that strike in every scenario.");

    public static final Key<Boolean> AGE_0_STAGE = key(
                    "age_0_stage",
                    FLAG,
                    "Keeps age 0 as a stage, with its year of delay; abundance and `initial` still leave it out.")
            .orElse(false);

    static final MapType ALL =
            map(DENSITY, DEMOGRAPHIC_CHANCE, RECRUITMENT_NOISE, SURVIVAL_EFFECTS, CATASTROPHES, AGE_0_STAGE);

    private DynamicsKeys() {}

    /** Only Ricker's curve can give more recruits from fewer eggs. */
    public static Key<Double> steepness(Density.Curve curve) {
        return key(
                        "steepness",
                        NUMBER.above(0.2).to(curve == Density.Curve.RICKER ? 10 : 1),
                        "The share of the equilibrium's recruits that a fifth of its eggs gives; only Ricker's may be over 1, and only a ceiling may leave it out.")
                .labeled("Steepness");
    }
}

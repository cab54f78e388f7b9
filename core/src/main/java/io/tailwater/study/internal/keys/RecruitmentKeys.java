package io.tailwater.study.internal.keys;

import static io.tailwater.study.internal.yaml.ChoiceType.FIT;
import static io.tailwater.study.internal.yaml.ChoiceType.choice;
import static io.tailwater.study.internal.yaml.ChoiceType.word;
import static io.tailwater.study.internal.yaml.EitherType.either;
import static io.tailwater.study.internal.yaml.FlagType.FLAG;
import static io.tailwater.study.internal.yaml.Key.key;
import static io.tailwater.study.internal.yaml.ListType.list;
import static io.tailwater.study.internal.yaml.MapType.map;
import static io.tailwater.study.internal.yaml.NamedType.named;
import static io.tailwater.study.internal.yaml.NumberType.NUMBER;
import static io.tailwater.study.internal.yaml.Size.atMost;
import static io.tailwater.study.internal.yaml.TextType.SHORT_TEXT;
import static io.tailwater.study.internal.yaml.WholeType.whole;

import io.tailwater.stats.Aicc;
import io.tailwater.stats.SearchCheck;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.MapType;
import io.tailwater.study.internal.yaml.NamedType;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.Map;

/** The keys of {@code recruitment}. */
public final class RecruitmentKeys {
    private static final int MAX_EFFECTS = 20;

    public static final NamedType<Double> SLOPES = named(
            key(
                            "METRIC",
                            NUMBER,
                            "The change in ln(recruitment) for each unit of this metric, such as a day or a m3/s.")
                    .labeled("Slope of ln(recruitment)"),
            atMost(MAX_EFFECTS, "at most %d metrics may act on recruitment."));

    public static final Key<YamlNode> EFFECTS = key(
                    "effects",
                    either(SLOPES, word(FIT)),
                    "The slopes on flow metrics, or `fit` to rank models of the metrics by AICc.")
            .needed();

    public static final Key<Map<String, List<Double>>> REFERENCE = key(
                    "reference",
                    named(key("METRIC", list(NUMBER), "This metric's value for each of those year classes.")),
                    "The flows of the year classes that given slopes were fitted on, under which recruitment is at its mean.")
            .byDefault("the environment");

    public static final Key<Integer> MAX_TERMS = key(
                    "max_terms", whole(0, MAX_EFFECTS), "The most metrics in one fitted model.")
            .orElse(2)
            .labeled("Most metrics in a model");

    public static final Key<List<String>> USE = key(
                    "use", list(SHORT_TEXT), "The metrics of the model to project with; an empty list is age alone.")
            .byDefault("the best model")
            .labeled("Project with these metrics");

    public static final Key<Integer> LAG = key(
                    "lag",
                    whole(-50, 50, "years"),
                    "Moves the water year whose flows a year class takes: -1 is the one before.")
            .orElse(0)
            .labeled("Lag (years)");

    public static final Key<Aicc> AICC = key(
                    "aicc",
                    choice(List.of(Aicc.values()), "convention"),
                    "Counts sigma as a parameter, as R does, or only the coefficients, as Sakaris and Irwin do.")
            .orElse(Aicc.WITH_SIGMA);

    public static final Key<Boolean> SIGNIFICANT_ONLY = key(
                    "significant_only",
                    FLAG,
                    "Keeps only the models whose every flow term has P < 0.05, as Sakaris and Irwin do.")
            .orElse(false);

    public static final Key<Boolean> SQUARED_TERMS = key(
                    "squared_terms", FLAG, "Also tries each metric with its square, which `max_terms` does not count.")
            .orElse(false);

    public static final Key<Integer> PERMUTATIONS = key(
                    "permutations",
                    whole(SearchCheck.MIN_PERMUTATIONS, SearchCheck.MAX_PERMUTATIONS),
                    "The shuffles that check whether the search could have fitted as well by luck.")
            .orElse(SearchCheck.USUAL_PERMUTATIONS);

    /** The keys that say how to fit the effects. */
    public static final MapType OF_FIT = map(MAX_TERMS, USE, LAG, AICC, SIGNIFICANT_ONLY, SQUARED_TERMS, PERMUTATIONS);

    static final MapType ALL = map(EFFECTS, REFERENCE).and(OF_FIT.keys());

    private RecruitmentKeys() {}
}

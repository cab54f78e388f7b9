package io.tailwater.demography;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.stats.Aicc;
import io.tailwater.stats.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Fits recruitment on every set of up to {@code maxTerms} flow metrics, and ranks the models by AICc.
 *
 * @param significantOnly keep only models whose every flow term has P below 0.05, as Sakaris and Irwin (2010) do
 * @param required the terms of a model that is ranked whatever its size or significance
 */
public record RecruitmentSearch(int maxTerms, Aicc criterion, boolean significantOnly, List<String> required) {
    /** The most models that one search fits. */
    public static final int MAX_MODELS = 2_000;

    private static final double SIGNIFICANCE = 0.05;

    private record Candidate(List<String> terms, Regression fit, double aicc) {}

    /**
     * The models, best first. Age alone is always among them.
     *
     * @param metrics each metric's value for the year class of each age in {@code catches}
     * @param notes hears of models that could not be fitted
     */
    public List<RecruitmentModel> rank(CatchAtAge catches, Map<String, List<Double>> metrics, Consumer<String> notes) {
        List<Candidate> candidates = new ArrayList<>();
        List<String> collinear = new ArrayList<>();
        for (List<String> terms :
                termSets(List.copyOf(metrics.keySet()), catches.ages().size())) {
            Regression fit = catches.regress(columns(terms, metrics)).orElse(null);
            boolean isRequired = Set.copyOf(terms).equals(Set.copyOf(required));
            if (fit == null && isRequired) {
                throw new InputException("the model with " + Wording.list(terms) + " cannot be fitted: over these year"
                        + " classes a metric is constant, or follows from age and the others.");
            } else if (fit == null) {
                collinear.add(String.join(" + ", terms));
            } else if (isRequired || !significantOnly || isSignificant(fit, terms.size())) {
                candidates.add(new Candidate(terms, fit, criterion.of(fit.n(), fit.rss(), terms.size() + 2)));
            }
        }
        if (!collinear.isEmpty()) {
            notes.accept("Recruitment models were left out because a metric in them is constant over the year classes,"
                    + " or follows from age and the others: " + Wording.list(collinear) + ".");
        }
        candidates.sort(Comparator.comparingDouble(Candidate::aicc));
        double[] criteria = candidates.stream().mapToDouble(Candidate::aicc).toArray();
        double[] weights = Aicc.weights(criteria);
        return IntStream.range(0, criteria.length)
                .mapToObj(i -> RecruitmentModel.of(
                        candidates.get(i).terms(),
                        candidates.get(i).fit(),
                        criteria[i],
                        criteria[i] - criteria[0],
                        weights[i]))
                .toList();
    }

    private List<List<String>> termSets(List<String> names, int ages) {
        int largest = Math.min(maxTerms, names.size());
        int needed = criterion.fewestObservations(Math.max(largest, required.size()) + 2);
        if (ages < needed) {
            throw new InputException(
                    "too few ages: a model with " + Wording.count(Math.max(largest, required.size()), "flow term")
                            + " needs " + needed + " year classes, and there are " + ages
                            + ". Lower max_terms, or widen fish.ages.");
        }
        List<List<String>> sets = new ArrayList<>();
        for (int size = 0; size <= largest; size++) {
            if (sets.size() + CombinatoricsUtils.binomialCoefficientDouble(names.size(), size) > MAX_MODELS) {
                throw new InputException(names.size() + " metrics in models of up to " + largest + " terms are over the"
                        + " limit of " + Wording.count(MAX_MODELS, "model") + ". Lower max_terms, or drop metrics.");
            }
            for (int[] chosen : new Combinations(names.size(), size)) {
                sets.add(Arrays.stream(chosen).mapToObj(names::get).toList());
            }
        }
        if (required.size() > largest) {
            sets.add(names.stream().filter(required::contains).toList());
        }
        return sets;
    }

    private static List<double[]> columns(List<String> terms, Map<String, List<Double>> metrics) {
        return terms.stream()
                .map(term -> requireNonNull(metrics.get(term)).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toList();
    }

    private static boolean isSignificant(Regression fit, int terms) {
        return IntStream.range(2, 2 + terms).allMatch(j -> fit.pValue(j) < SIGNIFICANCE);
    }
}

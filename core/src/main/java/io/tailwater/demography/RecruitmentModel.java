package io.tailwater.demography;

import static java.util.Objects.requireNonNull;

import io.tailwater.stats.Estimate;
import io.tailwater.stats.Regression;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One model of ln(catch at age) = intercept + b age + the sum of b_j metric_j, as ranked among its rivals.
 *
 * @param terms the flow metrics in the model; none for age alone
 * @param parameters {@code intercept}, {@code age} and each term
 * @param vif the variance inflation factor of age and of each term
 * @param weight the Akaike weight
 */
public record RecruitmentModel(
        List<String> terms,
        Map<String, Estimate> parameters,
        Map<String, Double> pValues,
        Map<String, Double> vif,
        List<Double> conditionIndices,
        int n,
        double rSquared,
        double aicc,
        double deltaAicc,
        double weight) {
    /** Whether these are the model's terms, in any order. */
    public boolean hasTerms(Collection<String> metrics) {
        return Set.copyOf(terms).equals(Set.copyOf(metrics));
    }

    /** The slope of age or of one term. */
    public Estimate slope(String term) {
        return requireNonNull(parameters.get(term), term);
    }

    static RecruitmentModel of(List<String> terms, Regression fit, double aicc, double deltaAicc, double weight) {
        List<String> names =
                Stream.concat(Stream.of("intercept", "age"), terms.stream()).toList();
        return new RecruitmentModel(
                terms,
                byName(names, 0, fit::coefficient),
                byName(names, 0, fit::pValue),
                byName(names, 1, fit::varianceInflation),
                fit.conditionIndices(),
                fit.n(),
                fit.rSquared(),
                aicc,
                deltaAicc,
                weight);
    }

    private static <T> Map<String, T> byName(List<String> names, int first, IntFunction<T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        IntStream.range(first, names.size()).forEach(j -> values.put(names.get(j), value.apply(j)));
        return Collections.unmodifiableMap(values);
    }
}

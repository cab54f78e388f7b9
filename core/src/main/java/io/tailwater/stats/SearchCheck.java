package io.tailwater.stats;

import io.tailwater.TimeLimit;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Whether a search of many models found more than luck would. Both checks repeat the whole search, since the P values
 * and R squared of a model that was picked for fitting well overstate it.
 *
 * @param pValue the share of searches, the real one among them, whose best model beats the fixed predictors alone by as
 *     many AICc units when the candidates are shuffled together among the groups
 * @param skill 1 - (the search's squared error) / (that of the fixed predictors alone), in predicting each group from
 *     the others: 1 is perfect, and 0 or less is no help. NaN if no group can be left out
 * @param rmse the root mean square of the search's errors of prediction
 * @param baselineRmse the same of the fixed predictors alone
 * @param leftOut how many groups were predicted
 */
public record SearchCheck(
        int permutations, long seed, double pValue, double skill, double rmse, double baselineRmse, int leftOut) {
    public static final int USUAL_PERMUTATIONS = 999;
    /** With fewer, P could never reach 0.05. */
    public static final int MIN_PERMUTATIONS = 19;

    public static final int MAX_PERMUTATIONS = 9_999;

    /** Gains in AICc closer than this differ by rounding alone. */
    private static final double TIE = 1e-7;

    /** Nothing if the fixed predictors cannot be fitted or leave nothing to explain, or the search has no other model. */
    public static Optional<SearchCheck> of(SubsetSearch search, GroupedData data, int permutations, long seed) {
        if (search.maxTerms() == 0
                || data.candidates().isEmpty()
                || data.fit(List.of()).filter(fit -> !fit.isExact()).isEmpty()) {
            return Optional.empty();
        }
        double errors = 0;
        double baselineErrors = 0;
        int rows = 0;
        int leftOut = 0;
        for (int group : PermutationSampler.natural(data.groups())) {
            GroupedData others = data.keeping(each -> each != group);
            Regression baseline = others.fit(List.of()).orElse(null);
            if (baseline != null) {
                GroupedData own = data.keeping(each -> each == group);
                SubsetScreen.Winner winner =
                        new SubsetScreen(search, others).winner(PermutationSampler.natural(others.groups()));
                double baselineError = own.squaredError(baseline, List.of());
                baselineErrors += baselineError;
                errors += Optional.of(winner)
                        .filter(best -> best.gain() > 0)
                        .flatMap(best -> others.fit(best.terms()))
                        .map(fit -> own.squaredError(fit, winner.terms()))
                        .orElse(baselineError);
                rows += own.response().length;
                leftOut++;
            }
        }
        return Optional.of(new SearchCheck(
                permutations,
                seed,
                pValue(new SubsetScreen(search, data), data.groups(), permutations, seed),
                1 - errors / baselineErrors,
                Math.sqrt(errors / rows),
                Math.sqrt(baselineErrors / rows),
                leftOut));
    }

    /** Whether luck is ruled out at the 5% level. */
    public boolean rejectsLuck() {
        return pValue <= SubsetSearch.SIGNIFICANCE;
    }

    private static double pValue(SubsetScreen screen, int groups, int permutations, long seed) {
        int[] order = PermutationSampler.natural(groups);
        double observed = screen.winner(order).gain();
        UniformRandomProvider random = new SplitMix64(seed);
        int asGood = 1;
        for (int i = 0; i < permutations; i++) {
            TimeLimit.check();
            PermutationSampler.shuffle(random, order);
            asGood += screen.winner(order).gain() >= observed - TIE ? 1 : 0;
        }
        return asGood / (permutations + 1.0);
    }
}

package io.tailwater.study.internal.model;

import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.internal.ModelEstimates;
import io.tailwater.projection.Distribution;
import io.tailwater.stats.Estimate;
import io.tailwater.study.StudyResult;
import io.tailwater.study.internal.warning.Doubt;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A study's flow effects on recruitment, given or fitted.
 *
 * @param fittedOn the flows of the fitted year classes, by metric; empty if the slopes were given without them
 * @param candidates the same for every metric that the search could choose from
 * @param result null if the study has no flow effects
 * @param meanUnderEnvironment whether recruitment is at its mean in the environment, and not under {@code fittedOn}
 * @param fit null unless the effects were fitted to catch at age
 * @param undetected the slope of each fitted metric that has no proven effect, if it has one
 */
public record Recruitment(
        Map<String, Double> slopes,
        Map<String, List<Double>> fittedOn,
        Map<String, List<Double>> candidates,
        StudyResult.@Nullable RecruitmentResult result,
        boolean meanUnderEnvironment,
        @Nullable Fit fit,
        Map<String, Estimate> undetected) {

    /**
     * What the fitted models say.
     *
     * @param models those with any weight to speak of
     * @param inUse the one that is projected, or their average
     * @param isChosen whether that one was settled beforehand, and not by the search
     *
     */
    public record Fit(List<ModelEstimates> models, ModelEstimates inUse, boolean isChosen) {}

    /** No effects of flow. */
    public static final Recruitment NONE = new Recruitment(Map.of(), Map.of(), Map.of(), null, false, null, Map.of());

    /** The same, as if the effects had been fitted on every candidate. */
    Recruitment ofAnyModel() {
        return new Recruitment(slopes, candidates, candidates, result, meanUnderEnvironment, fit, undetected);
    }

    /** Warns of flows outside those that the effects were fitted on; with given effects there are none to compare. */
    public void checkInRange(String metric, Distribution values, Consumer<Doubt> doubts) {
        List<Double> fitted = fittedOn.get(metric);
        if (fitted != null && (values.low() < Collections.min(fitted) || values.high() > Collections.max(fitted))) {
            doubts.accept(new Doubt.OutsideFit(
                    metric, values.low(), values.high(), Collections.min(fitted), Collections.max(fitted)));
        }
    }

    /** Warns if a trend in the flows of the year classes has tilted the catch curve that survival was taken from. */
    public void checkSurvival(CatchCurve curve, Consumer<String> warnings) {
        double mortality = curve.mortality().estimate();
        Optional.ofNullable(result)
                .flatMap(StudyResult.RecruitmentResult::modelInUse)
                .map(model -> model.slope("age").negated())
                .filter(allowingForFlow -> mortality < allowingForFlow.lower() || mortality > allowingForFlow.upper())
                .ifPresent(allowingForFlow -> warnings.accept(String.format(
                        Locale.ROOT,
                        "Survival is taken from the catch curve, whose Z is %.3f. Allowing for flow gives Z = %.3f, so"
                                + " a run of strong or weak year classes may have biased it.",
                        mortality,
                        allowingForFlow.estimate())));
    }
}

package io.tailwater.study.internal.model;

import io.tailwater.demography.CatchCurve;
import io.tailwater.projection.Distribution;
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
 */
public record Recruitment(
        Map<String, Double> slopes,
        Map<String, List<Double>> fittedOn,
        Map<String, List<Double>> candidates,
        StudyResult.@Nullable RecruitmentResult result) {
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

package io.tailwater.study;

import io.tailwater.Wording;
import io.tailwater.projection.Distribution;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A study's flow effects on recruitment, given or fitted.
 *
 * @param fittedOn the flows of the fitted year classes, by metric; empty if the slopes were given
 * @param result null if the study has no flow effects
 */
record Recruitment(
        Map<String, Double> slopes,
        Map<String, List<Double>> fittedOn,
        StudyResult.@Nullable RecruitmentResult result) {
    /** Warns of flows outside those that the effects were fitted on; with given effects there are none to compare. */
    void checkInRange(String metric, Distribution values, Consumer<String> warn) {
        List<Double> fitted = fittedOn.get(metric);
        if (fitted != null && (values.low() < Collections.min(fitted) || values.high() > Collections.max(fitted))) {
            warn.accept("takes " + metric + " to " + range(values.low(), values.high()) + ", outside the "
                    + range(Collections.min(fitted), Collections.max(fitted)) + " that its effect was fitted on.");
        }
    }

    private static String range(double low, double high) {
        return Wording.number(low) + (high > low ? " to " + Wording.number(high) : "");
    }
}

package io.tailwater.study.internal.model;

import io.tailwater.projection.Distribution;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Uncertainty;
import io.tailwater.study.Replay;
import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.population.Fishery;
import io.tailwater.study.internal.population.Population;
import io.tailwater.study.internal.warning.Doubt;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A population in its river, on which scenarios are built.
 *
 * @param plan all that is common to the scenarios, which it does not yet have
 * @param flows how the environment was settled
 */
public record BaseModel(
        Evidence evidence,
        Population population,
        Fishery fishery,
        Recruitment recruitment,
        EnvironmentSection.Flows flows,
        ProjectionPlan plan,
        @Nullable Replay replay) {
    /** Whether a metric can move the projections. */
    public boolean acts(String metric) {
        return plan.effects().environment().has(metric);
    }

    /** Warns of values of a metric that have no effect, or that the fitted effects cannot speak for. */
    public void check(String metric, Distribution values, boolean flowEffects, Consumer<Doubt> doubts) {
        if (!flowEffects || !acts(metric)) {
            doubts.accept(new Doubt.Remark("sets " + metric + ", which has no effect on recruitment in it."));
            return;
        }
        Uncertainty uncertainty = plan.dynamics().uncertainty();
        boolean isInRival = uncertainty != null
                && uncertainty.models().stream().anyMatch(model -> model.terms().contains(metric));
        Map<String, List<Double>> fittedOn = isInRival ? recruitment.candidates() : recruitment.fittedOn();
        new Recruitment(recruitment.slopes(), fittedOn, fittedOn, null).checkInRange(metric, values, doubts);
        if (EnvironmentSection.isImplausible(plan.effects(), metric, values)) {
            doubts.accept(new Doubt.Remark("sets " + metric
                    + " so far from its usual values that recruitment changes over a hundredfold. Check its unit."));
        }
    }
}

package io.tailwater.projection;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How flows move recruitment: recruits are multiplied by exp(the sum of slope x metric - logReference).
 *
 * @param logReference ln of the mean of exp(the sum of slope x metric) under the reference flows
 */
public record FlowEffects(Map<String, Double> slopes, Environment environment, double logReference) {
    /** Recruitment does not depend on flow. */
    public static final FlowEffects NONE = new FlowEffects(Map.of(), Environment.NONE, 0);

    public FlowEffects {
        slopes = Collections.unmodifiableMap(new TreeMap<>(slopes));
    }

    /** Effects that leave mean recruitment unchanged under the reference flows. */
    public static FlowEffects relativeTo(Environment reference, Map<String, Double> slopes, Environment environment) {
        return new FlowEffects(slopes, environment, reference.logMeanExp(slopes));
    }
}

package io.tailwater.projection.internal.year;

import io.tailwater.projection.Scenario;
import java.util.Map;

/**
 * A year that the processes act in.
 *
 * @param number counts from 1; 0 for a replayed year
 * @param flowEffects false if flows are to have no effect in it
 * @param observed the flows of a replayed year; empty for any other
 */
public record Year(int number, boolean flowEffects, Map<String, Double> observed) {
    public static Year projected(int number, Scenario scenario) {
        return new Year(number, scenario.flowEffects(), Map.of());
    }

    /** A year before the projection starts. Without flows it is an average one. */
    public static Year replayed(Map<String, Double> observed) {
        return new Year(0, !observed.isEmpty(), observed);
    }

    boolean isReplayed() {
        return number == 0;
    }
}

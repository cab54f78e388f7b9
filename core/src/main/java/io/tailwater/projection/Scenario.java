package io.tailwater.projection;

import io.tailwater.stats.Span;
import java.util.List;
import java.util.Map;

/**
 * One future to project.
 *
 * @param flowEffects false holds recruitment at its mean
 */
public record Scenario(String name, boolean flowEffects, List<Episode> episodes, List<SurvivalChange> survival) {
    public Scenario {
        episodes = List.copyOf(episodes);
        survival = List.copyOf(survival);
    }

    /** Projection years, counted from 1, in which some metrics follow their own distributions. */
    public record Episode(Span years, Map<String, Distribution> set) {}

    /** Each year the stage's survival and fertility are scaled by a factor uniform in 1 + [low, high]. */
    public record SurvivalChange(int stage, double low, double high) {}
}

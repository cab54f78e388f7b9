package io.tailwater.projection;

import java.util.List;
import java.util.Map;

/**
 * A replay of observed flows, which forecasts nothing and so is no hindcast.
 *
 * @deprecated Use {@link ReplayTrajectory}, which has the same parts.
 */
@Deprecated
public record Hindcast(List<Double> abundance, List<Double> multipliers, List<Double> stages) {
    /** The numbers of {@link ReplayTrajectory#of}. */
    public static Hindcast of(ProjectionPlan plan, List<Map<String, Double>> flows) {
        ReplayTrajectory replay = ReplayTrajectory.of(plan, flows);
        return new Hindcast(replay.abundance(), replay.multipliers(), replay.stages());
    }
}

package io.tailwater.projection;

import static io.tailwater.TestFiles.assertClose;

import io.tailwater.TestFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An annual fish that leaves two recruits at the usual flow of 10, and e times as many for every 10 more. */
class ReplayTrajectoryTest {
    private static final ProjectionPlan PLAN = TestFiles.fit("""
            name: x
            population: {matrix: [[2]]}
            recruitment: {effects: {pulses: 0.1}, reference: {pulses: [10, 10]}}
            environment: {distributions: {pulses: {uniform: [0, 30]}}}
            dynamics: {recruitment_noise: 0.5}
            projection: {years: 1, initial: 100}
            """).plan();
    private static final List<Map<String, Double>> FLOWS = List.of(Map.of("pulses", 20.0), Map.of());

    private static void assertCourse(List<Double> abundance, List<Double> multipliers, List<Double> stages) {
        assertClose(abundance, List.of(100.0, 200 * Math.E, 400 * Math.E), 1e-12);
        assertClose(multipliers, List.of(Math.E, 1.0), 1e-12);
        assertClose(stages, List.of(400 * Math.E), 1e-12);
    }

    @Test
    void aReplayHasNoNoiseAndTakesAYearWithoutFlowsAsAverage() {
        ReplayTrajectory replay = ReplayTrajectory.of(PLAN, FLOWS);
        assertCourse(replay.abundance(), replay.multipliers(), replay.stages());
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedNameGivesTheSame() {
        Hindcast replay = Hindcast.of(PLAN, FLOWS);
        assertCourse(replay.abundance(), replay.multipliers(), replay.stages());
    }
}

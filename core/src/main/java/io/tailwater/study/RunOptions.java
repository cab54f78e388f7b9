package io.tailwater.study;

import io.tailwater.WholeNumber;
import io.tailwater.projection.ProjectionPlan;
import org.jspecify.annotations.Nullable;

/**
 * What one run changes about its study. Null keeps what the study says.
 *
 * @param scenario the one scenario to run
 */
public record RunOptions(
        @Nullable String scenario,
        @Nullable Integer replicates,
        @Nullable Long seed) {
    /** The study as written. */
    public static final RunOptions NONE = new RunOptions(null, null, null);

    /** Reads options as a user typed them. One that is null or blank is not given. */
    public static RunOptions parse(@Nullable String scenario, @Nullable String replicates, @Nullable String seed) {
        return new RunOptions(
                scenario == null || scenario.isBlank() ? null : scenario,
                WholeNumber.parse("replicates", replicates, 1, ProjectionPlan.MAX_REPLICATES)
                        .map(Long::intValue)
                        .orElse(null),
                WholeNumber.parse("seed", seed, Long.MIN_VALUE, Long.MAX_VALUE).orElse(null));
    }
}

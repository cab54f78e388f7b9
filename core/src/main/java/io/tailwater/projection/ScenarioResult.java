package io.tailwater.projection;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of the population under one scenario.
 *
 * @param extinction null unless the study sets a threshold
 */
public record ScenarioResult(
        StochasticLambda stochasticLambda,
        Abundance abundance,
        @Nullable Extinction extinction) {
    /** exp(mean of ln(N_T / N_0) / T), and the 2.5% and 97.5% points of the replicates' own growth rates. */
    public record StochasticLambda(double mean, double lower, double upper) {}

    /** Total fish by year, with index 0 the start. The limits are the replicates' 2.5% and 97.5% points. */
    public record Abundance(List<Double> mean, List<Double> median, List<Double> lower, List<Double> upper) {}

    /**
     * The risk of falling under the threshold.
     *
     * @param medianYear the year by which half of all replicates had; null if fewer than half ever did
     * @param byYear the share that had by each year, with index 0 the start
     */
    public record Extinction(
            double threshold,
            double probability,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Integer medianYear,

            List<Double> byYear) {}
}

package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.projection.ScenarioResult;
import java.util.List;

/**
 * Which way a population goes under one scenario.
 *
 * @param trend growing, steady or declining
 */
public record Outlook(String trend, String sentence) {
    /** Within this of 1, a growth rate changes a population by about a tenth in 50 years. */
    private static final double STEADY = 0.002;

    public static Outlook of(ScenarioResult result) {
        double lambda = result.stochasticLambda().mean();
        List<Double> median = result.abundance().median();
        int years = median.size() - 1;
        // One future without fish makes the mean rate 0, so then the typical future speaks.
        double rate = lambda > 0 ? lambda : StrictMath.pow(median.get(years) / median.get(0), 1.0 / years);
        boolean steady = Math.abs(rate - 1) < STEADY;
        String trend = steady ? "steady" : rate > 1 ? "growing" : "declining";
        if (median.get(years) == 0) {
            return new Outlook(
                    "declining",
                    "In most futures the population dies out within " + Wording.count(years, "year") + ".");
        }
        String course = steady
                ? "holds about steady"
                : (rate > 1 ? "grows " : "shrinks ") + TextTable.fixed(100 * Math.abs(rate - 1), 1) + "% a year";
        String end = Double.isFinite(median.get(years))
                ? ", from " + TextTable.significant(median.get(0)) + " fish to a median of "
                        + TextTable.significant(median.get(years))
                : "";
        return new Outlook(trend, "The population " + course + end + ".");
    }
}

package io.tailwater.projection;

import io.tailwater.projection.internal.draws.YearOfTrend;
import io.tailwater.stats.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What people and disasters do in a scenario, beyond its episodes and survival rules. Years count from 1.
 *
 * @param harvests of those that cover a year, the last holds
 */
public record Actions(
        List<Harvest> harvests,
        List<Stocking> stockings,
        List<Removal> removals,
        List<Catastrophe> catastrophes,
        List<Trend> trends,
        List<Schedule> schedules,
        List<Release> releases) {
    public static final Actions NONE =
            new Actions(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    /** A share of the years of a span, spaced as evenly as can be and starting with the first. */
    public record Timing(Span years, double frequency) {
        private static final double ROUNDING = 1e-9;

        public boolean includes(int year) {
            int before = year - years.first();
            return years.contains(year)
                    && Math.ceil((before + 1) * frequency - ROUNDING) > Math.ceil(before * frequency - ROUNDING);
        }
    }

    /**
     * A fishery, by stage.
     *
     * @param survivalFactors survival under it, as a multiple of the matrix's
     * @param keptShares the fish that anglers keep, for each fish at the start of the year
     * @param keptKg their weight; empty without weights
     */
    public record Harvest(Span years, List<Double> survivalFactors, List<Double> keptShares, List<Double> keptKg) {}

    /** Fish that join a stage just before the year's count. */
    public record Stocking(Timing timing, int stage, double number) {}

    /** Fish taken from some stages at the start of a year: first the share, then the number, or all that there are. */
    public record Removal(Timing timing, List<Integer> stages, double share, double number) {}

    /**
     * An event that strikes by chance.
     *
     * @param name of its random stream, so that it strikes the same years in every scenario that has it
     * @param survival the share of the stages' fish that it spares
     * @param recruitment the share of the year's recruits that it spares
     */
    public record Catastrophe(
            String name, Span years, double chance, List<Integer> stages, double survival, double recruitment) {}

    /**
     * A drift of a metric: in year t its value is multiplied by factor^t, and then moved by change x t.
     *
     * @param neverNegative whether it stops at 0
     */
    public record Trend(String metric, double change, double factor, boolean neverNegative) {
        /** What a value becomes in a year. */
        public double apply(double value, int year) {
            return new YearOfTrend(this, year).apply(value);
        }
    }

    /** The metrics of a hydrograph's years, which follow in turn and then repeat. */
    public record Schedule(Span years, List<Map<String, Double>> flows) {}

    /** Water that is managed to keep a metric within bounds, of which one may be null. A year within them stays as it is. */
    public record Release(
            Timing timing,
            String metric,
            @Nullable Double atLeast,
            @Nullable Double atMost) {}
}

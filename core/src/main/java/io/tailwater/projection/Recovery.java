package io.tailwater.projection;

import io.tailwater.projection.Ledger.Item;
import io.tailwater.stats.Span;
import io.tailwater.stats.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a block through a scenario's episodes: how fast it grows after them, and when it regains its earlier total. */
final class Recovery {
    private final Span episodes;
    private final PopulationBlock population;
    private final Bundle bundle;
    private final Ledger ledger;
    private final PopulationBlock.Mark end;
    /** Each lane's total before the episodes, and its highest since they ended. */
    private final double[] before;

    private final double[] highest;
    private final double[] rates;

    Recovery(Span episodes, PopulationBlock population, Ledger ledger) {
        this.episodes = episodes;
        this.population = population;
        this.ledger = ledger;
        bundle = population.bundle;
        end = new PopulationBlock.Mark(bundle.lanes);
        before = population.kernel.newLanes();
        highest = population.kernel.newLanes();
        rates = population.kernel.newLanes();
    }

    void record(int year) {
        double[] abundance = population.abundance();
        if (year == episodes.first() - 1) {
            for (int lane = 0; lane < bundle.lanes; lane++) {
                before[lane] = Math.max(Double.MIN_VALUE, abundance[lane] * (1 - PopulationBlock.TIE));
            }
        }
        if (year == episodes.last()) {
            population.mark(end);
            Arrays.fill(highest, 0);
        }
        if (year >= episodes.last()) {
            for (int lane = 0; lane < bundle.lanes; lane++) {
                highest[lane] = Math.max(highest[lane], abundance[lane]);
            }
            int recovered = 0;
            for (int lane = 0; lane < bundle.lanes; lane++) {
                // Doubles that are not negative order as their bits do, and this takes no branch.
                recovered += bundle.counts(lane)
                        & (int) (~(Double.doubleToRawLongBits(highest[lane]) - Double.doubleToRawLongBits(before[lane]))
                                >>> 63);
            }
            ledger.add(Item.RECOVERED, year, recovered);
        }
    }

    void finish(int lastYear) {
        population.logGrowth(end, lastYear - episodes.last(), rates);
        bundle.tally(rates, ledger.tally(Item.LOG_GROWTH_AFTER_EPISODE, 0));
        population.lambdas(rates, rates);
        bundle.tally(rates, ledger.tally(Item.LAMBDA_AFTER_EPISODE, Ledger.BINS));
    }

    static ScenarioResult.@Nullable AfterEpisode result(ProjectionPlan plan, Ledger ledger) {
        Tally lambdas = ledger.of(Item.LAMBDA_AFTER_EPISODE);
        if (lambdas.count() == 0) {
            return null;
        }
        int end = ledger.firstYearOf(Item.RECOVERED);
        List<Double> byYear = IntStream.rangeClosed(end, plan.years())
                .mapToObj(year -> (double) ledger.count(Item.RECOVERED, year) / plan.replicates())
                .toList();
        Integer median = IntStream.range(0, byYear.size())
                .filter(years -> byYear.get(years) >= 0.5)
                .boxed()
                .findFirst()
                .orElse(null);
        return new ScenarioResult.AfterEpisode(
                end,
                new ScenarioResult.StochasticLambda(
                        StrictMath.exp(ledger.of(Item.LOG_GROWTH_AFTER_EPISODE).mean()),
                        lambdas.quantile(Range.LOWER),
                        lambdas.quantile(Range.UPPER)),
                byYear.get(byYear.size() - 1),
                median,
                byYear);
    }
}

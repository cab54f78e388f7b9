package io.tailwater.study;

import static io.tailwater.study.SimulatedCounts.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.tailwater.projection.ScenarioResult;
import io.tailwater.stats.Estimate;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

/** A population fitted to counts of simulated stocks, which a model of this test's own lives through. */
class MonitoredPopulationTest {
    private static final int YEARS = 30;
    private static final double SLOPE = 0.4;
    private static final double SURVIVAL = 0.6;
    private static final double[] CATCHABILITY = {0.02, 0.05, 0.05};
    private static final String MATRIX =
            "population: {matrix: [[0, 0, 0.8, 1.5], [0.6, 0, 0, 0], [0, 0.6, 0, 0], [0, 0, 0.6, 0.6]]}\n";
    private static final String CROWDED = MATRIX + "dynamics: {density: {model: beverton_holt, steepness: 0.6}}\n";

    /** Four stages with Beverton-Holt recruitment of steepness 0.6, whose habitat changes by a factor each year. */
    private static final class Stock {
        final SimulatedCounts river;
        final double[][] fish = new double[YEARS + 10][];
        final StringBuilder byAge = new StringBuilder("year,age,count\n");
        final StringBuilder all = new StringBuilder("year,index\n");

        Stock(long seed, double habitat) {
            river = new SimulatedCounts(seed);
            double[] now = {4000, 2400, 1440, 2160};
            double steadyEggs = 0.8 * now[2] + 1.5 * now[3];
            for (int year = -10; year < fish.length; year++) {
                double eggs = (0.8 * now[2] + 1.5 * now[3]) / steadyEggs;
                double recruits = 4000
                        * 2.4
                        * eggs
                        / (0.4 + 2 * eggs)
                        * Math.pow(habitat, Math.max(0, year))
                        * Math.exp(SLOPE * river.flow(year) + 0.3 * river.random.nextGaussian());
                now = new double[] {recruits, SURVIVAL * now[0], SURVIVAL * now[1], SURVIVAL * (now[2] + now[3])};
                if (year >= 0) {
                    fish[year] = now;
                }
            }
            for (int year = 0; year < YEARS; year++) {
                for (int age = 0; age < 3; age++) {
                    byAge.append(FIRST + year + "," + age + ","
                            + river.poisson(CATCHABILITY[age] * fish[year][age] * error()) + "\n");
                }
                all.append(FIRST + year + "," + 0.01 * total(year) * error() + "\n");
            }
        }

        private double error() {
            return Math.exp(0.2 * river.random.nextGaussian());
        }

        double total(int year) {
            return Arrays.stream(fish[year]).sum();
        }

        double trend() {
            SimpleRegression line = new SimpleRegression();
            IntStream.range(YEARS - 11, YEARS).forEach(year -> line.addData(year, Math.log(total(year))));
            return Math.exp(line.getSlope());
        }
    }

    private static int holds(Estimate estimate, double truth) {
        return truth >= estimate.lower() && truth <= estimate.upper() ? 1 : 0;
    }

    /** With {@code -Dstocks=200} this gives the figures of docs/monitoring-series.md. */
    @Test
    void the95PercentRangesHoldTheTruthOfMostStocks() {
        int stocks = Integer.getInteger("stocks", 12);
        Map<String, Integer> held = new TreeMap<>();
        for (int seed = 0; seed < stocks; seed++) {
            Stock stock = new Stock(10L * seed, new double[] {0.96, 1, 1.02}[seed % 3]);
            StudyResult result = stock.river.run(stock.byAge.toString(), CROWDED);
            Calibration fit = result.calibration();
            ScenarioResult future = result.scenarios().get("baseline");
            double inTenYears = 100_000 * stock.total(YEARS + 9) / stock.total(YEARS - 1);
            held.merge("slope", holds(fit.parameters().get("spring"), SLOPE), Integer::sum);
            held.merge("trend", holds(fit.trend(), stock.trend()), Integer::sum);
            held.merge("noise", holds(fit.processSd().get("year_class"), 0.3), Integer::sum);
            held.merge(
                    "catchability",
                    holds(
                            fit.series().get("survey").catchability().get("1"),
                            CATCHABILITY[1] * stock.total(YEARS - 1) / 100_000),
                    Integer::sum);
            held.merge(
                    "year 10",
                    holds(
                            new Estimate(
                                    0,
                                    0,
                                    future.abundance().lower().get(10),
                                    future.abundance().upper().get(10)),
                            inTenYears),
                    Integer::sum);
        }
        System.out.println("Of " + stocks + " simulated stocks, these were within their ranges: " + held);
        assertThat(held).allSatisfy((name, count) -> assertThat(count).as(name).isGreaterThanOrEqualTo(stocks * 3 / 4));
    }

    @Test
    void aFallingStockIsNotAssumedSteady() {
        Stock stock = new Stock(3, 0.93);
        StudyResult result = stock.river.run(stock.byAge.toString(), CROWDED);

        assertThat(result.calibration().trend().upper()).isLessThan(0.97);
        assertThat(result.projection().steadyByAssumption()).isNull();
        assertThat(result.scenarios().get("baseline").abundance().median().get(0))
                .isCloseTo(100_000, withinPercentage(1));
        assertThat(result.scenarios().get("baseline").abundance().median().get(10))
                .isLessThan(60_000);
    }

    @Test
    void aSteadyFallGoesOnAtItsPaceAndNoFaster() {
        SimulatedCounts river = new SimulatedCounts(2);
        String counts = SimulatedCounts.table(
                "index", 30, year -> 1000 * Math.pow(0.9, year) * Math.exp(0.1 * river.random.nextGaussian()));

        assertThat(river.run(counts, CROWDED)
                        .scenarios()
                        .get("baseline")
                        .abundance()
                        .median()
                        .get(10))
                .isCloseTo(100_000 * Math.pow(0.9, 10), withinPercentage(15));
    }

    @Test
    void anAgeThatNoFishOfThePopulationReachesIsRefused() {
        Stock stock = new Stock(1, 1);

        assertThatThrownBy(() -> stock.river.fit(stock.byAge.toString(), "population: {matrix: [[0, 2], [0.5, 0]]}\n"))
                .hasMessageContaining("fish of age 2");
    }

    @Test
    void aKnownCatchabilityMeasuresTodaysFish() {
        Stock stock = new Stock(5, 1);
        StudyResult result = stock.river.run(stock.all.toString(), "    age: all\n    catchability: 0.01\n" + MATRIX);

        assertThat(result.calibration().today().estimate()).isCloseTo(stock.total(YEARS - 1), withinPercentage(25));
        assertThat(result.scenarios().get("baseline").abundance().median().get(0))
                .isCloseTo(result.calibration().today().estimate(), withinPercentage(3));
        assertThat(result.projection().assumed()).noneMatch(each -> each.key().equals("projection.initial"));
    }

    @Test
    void aLifeHistoryTakesAHarvestRuleAndFitsItsSteepness() {
        Stock stock = new Stock(7, 1);
        StudyResult result = stock.river.run(stock.byAge.toString(), """
                population: {growth: {linf: 500, k: 0.3, t0: 0}, survival: 0.6, fishing: {exploitation: 0.2, min_length: 250}}
                scenarios: {baseline: {}, closed: {harvest: {exploitation: 0}}}
                """);

        assertThat(result.calibration().steepness().estimate()).isBetween(0.2, 1.0);
        assertThat(result.calibration().findings()).anyMatch(each -> each.contains("steepness"));
        assertThat(result.comparisons().get("closed").abundanceRatio().lower().get(10))
                .isGreaterThan(1.05);
    }
}

package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Axis;
import io.tailwater.display.Cell;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.projection.Comparison;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.projection.YearlyRange;
import io.tailwater.study.StudyResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The scenarios of a result side by side. */
final class ScenarioExhibits {
    /** Past this ratio of the highest limit to the lowest median, a fan is drawn on a log scale. */
    private static final double WIDE = 30;

    private static final Axis YEARS = Axis.whole("Projection year");

    private final Map<String, ScenarioResult> scenarios;
    private final Map<String, Comparison> comparisons;
    private final int years;

    private ScenarioExhibits(Map<String, ScenarioResult> scenarios, Map<String, Comparison> comparisons, int years) {
        this.scenarios = scenarios;
        this.comparisons = comparisons;
        this.years = years;
    }

    static List<Exhibit> of(StudyResult result) {
        if (result.scenarios() == null || result.projection() == null) {
            return List.of();
        }
        ScenarioExhibits all = new ScenarioExhibits(
                result.scenarios(),
                Objects.requireNonNullElse(result.comparisons(), Map.of()),
                result.projection().years());
        List<Exhibit> exhibits = new ArrayList<>(List.of(all.inWords(), all.fan()));
        exhibits.add(all.extinction());
        exhibits.add(all.yearly("Fish harvested", "Fish kept a year", ScenarioResult::harvested));
        exhibits.add(all.yearly("Yield", "Yield a year (kg)", ScenarioResult::yieldKg));
        exhibits.add(all.yearly("Biomass", "Biomass (kg)", ScenarioResult::biomassKg));
        exhibits.add(all.yearly("Trophy fish", "Fish of trophy length", ScenarioResult::trophy));
        exhibits.addAll(List.of(all.outcomes(), all.differences(), all.recovery(), all.spread()));
        exhibits.removeIf(each -> (each instanceof Chart chart && chart.series().isEmpty())
                || (each instanceof Sheet sheet && sheet.rows().isEmpty()));
        return exhibits.stream()
                .map(each -> each instanceof Sheet sheet ? sheet.withoutEmptyColumns() : each)
                .toList();
    }

    private Sheet inWords() {
        Sheet sheet = Sheet.of("What each scenario does", "Scenario", "Growth rate", "In plain words");
        scenarios.forEach((name, result) -> {
            Comparison comparison = comparisons.get(name);
            sheet.row(
                    name,
                    Values.rate(result.stochasticLambda().mean()),
                    Outlook.of(result).sentence() + (comparison == null ? "" : " " + comparison.summary()));
        });
        return sheet;
    }

    private Chart fan() {
        double[] medians = scenarios.values().stream()
                .flatMap(result -> result.abundance().median().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        double highest = StatUtils.max(Series.each(
                scenarios.values(), each -> Collections.max(each.abundance().upper())));
        boolean logs = StatUtils.min(medians) > 0 && !(highest < WIDE * StatUtils.min(medians));
        Chart chart = Chart.of(
                "Abundance: the median, and 95% of futures",
                YEARS, logs ? Axis.log("Number of fish, log scale") : Axis.linear("Number of fish"));
        double[] x = Values.positions(years + 1);
        scenarios.forEach((name, result) -> chart.add(Series.band(
                name,
                x,
                Values.of(result.abundance().lower()),
                Values.of(result.abundance().upper()))));
        scenarios.forEach((name, result) ->
                chart.add(Series.line(name, x, Values.of(result.abundance().median()))));
        return chart;
    }

    private Chart extinction() {
        String threshold = scenarios.values().stream()
                .map(ScenarioResult::extinction)
                .filter(Objects::nonNull)
                .map(risk -> TextTable.significant(risk.threshold()))
                .findFirst()
                .orElse("");
        Chart chart = Chart.of(
                "Quasi-extinction: having fallen under " + threshold + " fish",
                YEARS,
                Axis.linear("Chance by that year (%)"));
        scenarios.forEach((name, result) -> {
            if (result.extinction() != null) {
                List<Double> shares = result.extinction().byYear();
                chart.add(Series.line(name, Values.positions(shares.size()), Series.each(shares, Values::percent)));
            }
        });
        return chart;
    }

    /** A scenario without the quantity keeps an empty series, so that each has the same color in every chart. */
    private Chart yearly(String title, String label, Function<ScenarioResult, @Nullable YearlyRange> quantity) {
        Chart chart = Chart.of(title + ": the median, and 95% of futures", YEARS, Axis.linear(label));
        if (scenarios.values().stream().map(quantity).allMatch(Objects::isNull)) {
            return chart;
        }
        scenarios.forEach((name, result) -> {
            YearlyRange range = Objects.requireNonNullElseGet(
                    quantity.apply(result),
                    () -> new YearlyRange(List.of(), List.of(), List.of(), List.of(), List.of()));
            double[] x = Values.of(range.years());
            chart.add(Series.band(name, x, Values.of(range.lower()), Values.of(range.upper())));
            chart.add(Series.line(name, x, Values.of(range.median())));
        });
        return chart;
    }

    private Sheet outcomes() {
        Sheet sheet = Sheet.of(
                "Growth and risk",
                "Scenario",
                "Stochastic lambda",
                "Lambda 2.5%",
                "Lambda 97.5%",
                "Monte Carlo error",
                "Median fish in year " + years,
                "Fish 2.5%",
                "Fish 97.5%",
                "Expected minimum",
                "Chance of decline (%)",
                "Quasi-extinction (%)");
        scenarios.forEach((name, result) -> sheet.row(
                name,
                Values.rate(result.stochasticLambda().mean()),
                Values.rate(result.stochasticLambda().lower()),
                Values.rate(result.stochasticLambda().upper()),
                result.monteCarloError() == null
                        ? null
                        : Cell.rounded(result.monteCarloError().stochasticLambda(), 6),
                Values.fish(result.abundance().median().get(years)),
                Values.fish(result.abundance().lower().get(years)),
                Values.fish(result.abundance().upper().get(years)),
                result.minimumAbundance() == null
                        ? null
                        : Values.fish(result.minimumAbundance().mean()),
                Cell.rounded(Values.percent(result.chanceOfDecline()), 1),
                result.extinction() == null
                        ? null
                        : Cell.rounded(Values.percent(result.extinction().probability()), 1)));
        return sheet;
    }

    private Sheet differences() {
        String baseline = comparisons.values().stream()
                .map(Comparison::baseline)
                .findFirst()
                .orElse("");
        Sheet sheet = Sheet.of(
                "Differences from " + Wording.quote(baseline) + ", future by future",
                "Scenario",
                "In lambda",
                "Lambda 2.5%",
                "Lambda 97.5%",
                "In fish, year " + years + " (median)",
                "Fish 2.5%",
                "Fish 97.5%",
                "Chance of doing better (%)");
        comparisons.forEach((name, paired) -> sheet.row(
                name,
                Values.rate(paired.lambda().mean()),
                Values.rate(paired.lambda().lower()),
                Values.rate(paired.lambda().upper()),
                Values.fish(paired.finalAbundance().median()),
                Values.fish(paired.finalAbundance().lower()),
                Values.fish(paired.finalAbundance().upper()),
                Cell.rounded(Values.percent(paired.chanceBetter()), 1)));
        return sheet;
    }

    private Sheet recovery() {
        Sheet sheet = Sheet.of(
                "After the last episode",
                "Scenario",
                "It ends in year",
                "Lambda from then",
                "Chance of recovery (%)",
                "Median years to recover");
        scenarios.forEach((name, result) -> {
            ScenarioResult.AfterEpisode after = result.afterEpisode();
            if (after != null) {
                sheet.row(
                        name,
                        after.year(),
                        Values.rate(after.lambda().mean()),
                        Cell.rounded(Values.percent(after.recoveryProbability()), 1),
                        after.medianRecoveryYears());
            }
        });
        return sheet;
    }

    private Sheet spread() {
        Sheet sheet = Sheet.of(
                "Where the spread of growth rates comes from",
                "Scenario",
                "The river and chance (%)",
                "What is not known (%)");
        scenarios.forEach((name, result) -> {
            if (result.spread() != null) {
                sheet.row(
                        name,
                        Cell.rounded(Values.percent(result.spread().river()), 1),
                        Cell.rounded(Values.percent(result.spread().ignorance()), 1));
            }
        });
        return sheet;
    }
}

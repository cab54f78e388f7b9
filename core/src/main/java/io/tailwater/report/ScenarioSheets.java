package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Cell;
import io.tailwater.display.Sheet;
import io.tailwater.projection.Comparison;
import io.tailwater.projection.Range;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.projection.YearlyRange;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link ScenarioExhibits}, each with a row for every scenario that it applies to. */
record ScenarioSheets(Map<String, ScenarioResult> scenarios, Map<String, Comparison> comparisons, int years) {
    private static final int STEPS_SHOWN = 5;

    Sheet inWords() {
        Sheet sheet = Sheet.of("What each scenario does", "Scenario", "Growth rate", "In plain words");
        scenarios.forEach((name, result) -> {
            Comparison comparison = comparisons.get(name);
            sheet.row(
                    name,
                    Values.rate(result.stochasticLambda().mean()),
                    Outlook.of(result).sentence() + (comparison == null ? "" : " " + comparison.summary()));
        });
        return sheet.withoutEmptyColumns();
    }

    Sheet outcomes() {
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
                Values.significant(result.abundance().median().get(years)),
                Values.significant(result.abundance().lower().get(years)),
                Values.significant(result.abundance().upper().get(years)),
                result.minimumAbundance() == null
                        ? null
                        : Values.significant(result.minimumAbundance().mean()),
                Values.chance(Values.percent(result.chanceOfDecline())),
                result.extinction() == null
                        ? null
                        : Values.chance(Values.percent(result.extinction().probability()))));
        return sheet.withoutEmptyColumns();
    }

    Sheet differences() {
        Sheet sheet = Sheet.of(
                "Differences from " + baseline() + ", future by future",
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
                Values.moreFish(paired.finalAbundance().median()),
                Values.moreFish(paired.finalAbundance().lower()),
                Values.moreFish(paired.finalAbundance().upper()),
                Values.chance(Values.percent(paired.chanceBetter()))));
        return sheet.withoutEmptyColumns();
    }

    Sheet recovery() {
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
                        Values.chance(Values.percent(after.recoveryProbability())),
                        after.medianRecoveryYears());
            }
        });
        return sheet.withoutEmptyColumns();
    }

    Sheet spread() {
        Sheet sheet = Sheet.of(
                "Where the spread of growth rates comes from",
                "Scenario",
                "The river and chance (%)",
                "What is not known (%)");
        scenarios.forEach((name, result) -> {
            if (result.spread() != null && !Double.isNaN(result.spread().river())) {
                sheet.row(
                        name,
                        Cell.rounded(Values.percent(result.spread().river()), 1),
                        Cell.rounded(Values.percent(result.spread().ignorance()), 1));
            }
        });
        return sheet.withoutEmptyColumns();
    }

    Sheet diedOut() {
        Sheet sheet = Sheet.of(
                "Replicates that end with no fish, which makes stochastic lambda 0",
                "Scenario",
                "Share (%)",
                "Lambda of the others");
        scenarios.forEach((name, result) -> {
            ScenarioResult.DiedOut died = result.diedOut();
            if (died != null) {
                sheet.row(
                        name, Values.chance(Values.percent(died.probability())), Values.rate(died.lambdaOfSurvivors()));
            }
        });
        return sheet;
    }

    Sheet ratios() {
        Sheet sheet = Sheet.of(
                "Against " + baseline() + ", on the same draws",
                "Scenario",
                "Fish at the end, as a multiple (median)",
                "2.5% of pairs",
                "97.5% of pairs");
        comparisons.forEach((name, paired) -> {
            Range ratio = paired.abundanceRatio().last();
            sheet.row(
                    name,
                    Values.significant(ratio.median()),
                    Values.significant(ratio.lower()),
                    Values.significant(ratio.upper()));
        });
        return sheet;
    }

    Sheet medians() {
        List<Integer> shown = IntStream.rangeClosed(0, STEPS_SHOWN)
                .map(i -> i * years / STEPS_SHOWN)
                .distinct()
                .boxed()
                .toList();
        Sheet sheet = Sheet.of(
                "Median number of fish",
                Stream.concat(Stream.of("Scenario"), shown.stream().map(year -> "Year " + year))
                        .toList());
        scenarios.forEach((name, result) -> sheet.row(Stream.concat(
                        Stream.of(Cell.of(name)),
                        shown.stream().map(result.abundance().median()::get).map(Values::significant))
                .toList()));
        return sheet;
    }

    Sheet extinction() {
        Sheet sheet = Sheet.of(
                "Quasi-extinction (under " + threshold() + " fish)",
                "Scenario",
                "Probability",
                "Half of replicates by year");
        scenarios.forEach((name, result) -> {
            ScenarioResult.Extinction risk = result.extinction();
            if (risk != null) {
                sheet.row(name, Values.significant(risk.probability()), risk.medianYear());
            }
        });
        return sheet;
    }

    Sheet fishery() {
        Sheet sheet = Sheet.of(
                "The fishery in the last year (means)",
                "Scenario",
                "Fish kept",
                "Yield (kg)",
                "Biomass (kg)",
                "Trophy fish");
        scenarios.forEach((name, result) -> {
            if (result.harvested() != null
                    || result.biomassKg() != null
                    || result.yieldKg() != null
                    || result.trophy() != null) {
                sheet.row(
                        name,
                        lastMean(result.harvested()),
                        lastMean(result.yieldKg()),
                        lastMean(result.biomassKg()),
                        lastMean(result.trophy()));
            }
        });
        return sheet.withoutEmptyColumns();
    }

    Sheet monteCarloError() {
        Sheet sheet = Sheet.of(
                "The Monte Carlo error",
                "Scenario",
                "SE of lambda",
                "SE of mean fish at the end",
                "SE of the spread's shares (%)");
        scenarios.forEach((name, result) -> {
            ScenarioResult.MonteCarloError error = result.monteCarloError();
            if (error != null) {
                sheet.row(
                        name,
                        Cell.rounded(error.stochasticLambda(), 6),
                        Values.significant(error.meanFinalAbundance()),
                        result.spread() == null
                                ? null
                                : Cell.rounded(Values.percent(result.spread().se()), 1));
            }
        });
        return sheet.withoutEmptyColumns();
    }

    /** The number of fish under which a replicate counts as extinct; empty if the study sets none. */
    String threshold() {
        return scenarios.values().stream()
                .map(ScenarioResult::extinction)
                .filter(Objects::nonNull)
                .map(risk -> TextTable.significant(risk.threshold()))
                .findFirst()
                .orElse("");
    }

    private String baseline() {
        return Wording.quote(comparisons.values().stream()
                .map(Comparison::baseline)
                .findFirst()
                .orElse(""));
    }

    private static Cell lastMean(@Nullable YearlyRange quantity) {
        return Values.significant(
                quantity == null ? Double.NaN : quantity.last().mean());
    }
}

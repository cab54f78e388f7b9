package io.tailwater.report;

import static io.tailwater.report.TextTable.fixed;
import static io.tailwater.report.TextTable.significant;

import io.tailwater.Wording;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.study.StudyResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The sections of the text report that show the matrix and the scenarios. */
final class ProjectionTables {
    private static final int YEARS_SHOWN = 5;

    private ProjectionTables() {}

    static String population(StudyResult.PopulationResult population) {
        Double firstYear = population.firstYearSurvival();
        PopulationMatrix matrix = population.matrix();
        TextTable table = new TextTable(
                firstYear == null ? "Stage" : "Class (mm)",
                "Fertility",
                "Stays",
                "Moves on",
                "Stable share",
                "Repro. value",
                "Elasticity");
        for (int j = 0; j < matrix.size(); j++) {
            int stage = j;
            double stays = stage == 0 ? 0 : matrix.get(stage, stage);
            table.row(
                    population.stages().get(stage),
                    significant(matrix.get(0, stage)),
                    significant(stays),
                    significant(matrix.belowFirstRow(stage) - stays),
                    fixed(population.stableStage().get(stage), 6),
                    fixed(population.reproductiveValue().get(stage), 6),
                    fixed(
                            StatUtils.sum(population.elasticity().stream()
                                    .mapToDouble(row -> row.get(stage))
                                    .toArray()),
                            4));
        }
        return "Population: lambda " + fixed(population.lambda(), 4)
                + (firstYear == null ? "" : ", first-year survival " + significant(firstYear)) + "\n" + table;
    }

    static String scenarios(StudyResult.ProjectionSettings settings, Map<String, ScenarioResult> scenarios) {
        int end = settings.years();
        TextTable table = new TextTable(
                "Scenario", "Stochastic lambda", "95% of replicates", "Median fish, year " + end, "95% of replicates");
        scenarios.forEach((name, result) -> table.row(
                name,
                fixed(result.stochasticLambda().mean(), 4),
                fixed(result.stochasticLambda().lower(), 4) + " to "
                        + fixed(result.stochasticLambda().upper(), 4),
                significant(result.abundance().median().get(end)),
                significant(result.abundance().lower().get(end)) + " to "
                        + significant(result.abundance().upper().get(end))));
        return "Scenarios (" + Wording.count(settings.replicates(), "replicate") + " of " + Wording.count(end, "year")
                + ", seed " + settings.seed() + ")\n" + table;
    }

    static String trajectories(int end, Map<String, ScenarioResult> scenarios) {
        List<Integer> years = IntStream.rangeClosed(0, YEARS_SHOWN)
                .map(i -> i * end / YEARS_SHOWN)
                .distinct()
                .boxed()
                .toList();
        TextTable table = new TextTable(
                Stream.concat(Stream.of("Scenario"), years.stream().map(year -> "Year " + year))
                        .toList());
        scenarios.forEach((name, result) -> table.row(Stream.concat(
                        Stream.of(name),
                        years.stream()
                                .map(year ->
                                        significant(result.abundance().median().get(year))))
                .toList()));
        return "Median number of fish\n" + table;
    }

    /** Empty if the study sets no threshold. */
    static String extinction(Map<String, ScenarioResult> scenarios) {
        TextTable table = new TextTable("Scenario", "Probability", "Half of replicates by year");
        String title = "";
        for (Map.Entry<String, ScenarioResult> scenario : scenarios.entrySet()) {
            ScenarioResult.Extinction risk = scenario.getValue().extinction();
            if (risk != null) {
                title = "Quasi-extinction (under " + significant(risk.threshold()) + " fish)\n";
                table.row(scenario.getKey(), significant(risk.probability()), Objects.toString(risk.medianYear(), "-"));
            }
        }
        return title.isEmpty() ? "" : title + table;
    }
}

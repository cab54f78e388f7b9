package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.study.Replay;
import io.tailwater.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** A study's matrix, and its population since the survey. */
final class PopulationExhibits {
    private PopulationExhibits() {}

    static List<Exhibit> replay(StudyResult result) {
        Replay replay = result.replay();
        if (replay == null || replay.waterYears().isEmpty()) {
            return List.of();
        }
        int last = replay.years().size() - 1;
        return List.of(
                new Remark("Under the flows observed since the survey of " + replay.surveyYear() + ", "
                        + TextTable.significant(replay.abundance().get(0)) + " fish have become "
                        + TextTable.significant(replay.abundance().get(last)) + " in "
                        + replay.years().get(last)
                        + ". The projections start there."),
                Chart.of("Abundance since the survey", Axis.whole("Year"), Axis.linear("Number of fish"))
                        .add(Series.line("Estimate", Values.of(replay.years()), Values.of(replay.abundance()))),
                Chart.of(
                                "Recruitment under the observed flows",
                                Axis.whole("Water year"),
                                Axis.linear("Multiple of the mean"))
                        .add(Series.bars(
                                "Recruitment", Values.of(replay.waterYears()), Values.of(replay.recruitment()))));
    }

    static List<Exhibit> matrix(StudyResult result) {
        StudyResult.PopulationResult population = result.population();
        if (population == null) {
            return List.of();
        }
        Double firstYear = population.firstYearSurvival();
        String kind = firstYear == null ? "stage" : "size class, in mm";
        List<String> stages = population.stages();
        Sheet table = Sheet.of(
                "Each " + kind,
                "Stage",
                "Fertility",
                "Stays",
                "Moves on",
                "Stable share",
                "Reproductive value",
                "Elasticity");
        PopulationMatrix matrix = population.matrix();
        for (int j = 0; j < stages.size(); j++) {
            int stage = j;
            double stays = stage == 0 ? 0 : matrix.get(stage, stage);
            table.row(
                    stages.get(stage),
                    matrix.get(0, stage),
                    stays,
                    matrix.belowFirstRow(stage) - stays,
                    population.stableStage().get(stage),
                    population.reproductiveValue().get(stage),
                    StatUtils.sum(Series.each(population.elasticity(), row -> row.get(stage))));
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Remark("Without chance or any scenario, lambda is " + TextTable.fixed(population.lambda(), 4) + "."
                        + (firstYear == null
                                ? ""
                                : " Survival from egg to age 1 is " + TextTable.significant(firstYear) + ".")
                        + " An elasticity is the percentage by which lambda moves when that entry moves by 1%."),
                Chart.heatMap("The matrix: what one fish gives in a year", kind, stages, matrix.rows()),
                Chart.heatMap("Elasticities of lambda", kind, stages, population.elasticity()),
                table));
        stochasticElasticities(result).ifPresent(exhibits::add);
        return exhibits;
    }

    private static Optional<Chart> stochasticElasticities(StudyResult result) {
        List<String> stages =
                result.projection() == null ? null : result.projection().stages();
        if (stages == null || result.scenarios() == null) {
            return Optional.empty();
        }
        double[] x = Values.positions(stages.size());
        return result.scenarios().entrySet().stream()
                .flatMap(scenario -> Stream.ofNullable(scenario.getValue().elasticities())
                        .map(each -> Chart.of(
                                        "Stochastic elasticities under " + Wording.quote(scenario.getKey()),
                                        Axis.categories("Stage", stages),
                                        Axis.linear("Elasticity of stochastic lambda"))
                                .add(Series.bars("Survival", x, Values.of(each.survival())))
                                .add(Series.bars("Recruitment", x, Values.of(each.recruitment())))))
                .findFirst();
    }
}

package io.tailwater.workbench.internal.fishery;

import io.tailwater.demography.FishTable;
import io.tailwater.demography.fishery.Selectivity;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.stats.KolmogorovSmirnov;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** {@code selectivity}: which lengths anglers keep. */
final class SelectivityAnalysis {
    static final Analysis ANALYSIS = new Analysis(
            "selectivity",
            Topic.FISHERY,
            "Size selectivity",
            "The chance that a tagged fish is harvested, by its length, and whether harvested fish differ in length.",
            List.of(
                    Settings.FILE,
                    Settings.LENGTH,
                    TagFates.FATE,
                    TagFates.RETURN_DATE,
                    Tallies.FISH_PER_ROW,
                    PsdAnalysis.CLASS_WIDTH,
                    Settings.WHERE,
                    Settings.LENGTH_UNIT),
            SelectivityAnalysis::compute);

    private SelectivityAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Column length = inputs.column(Settings.LENGTH);
        FishTable rows = Tallies.complete(inputs, length);
        int[] fish = Tallies.fish(inputs, rows);
        double[] lengths = Tallies.ofEach(fish, inputs.lengthsMm(rows, length));
        Selectivity result = Selectivity.of(
                lengths,
                Tallies.ofEach(fish, TagFates.harvested(inputs, rows)),
                PsdAnalysis.classWidthMm(inputs, lengths));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result, StatUtils.min(lengths), StatUtils.max(lengths)));
    }

    private static List<Exhibit> exhibits(Selectivity result, double shortest, double longest) {
        List<Selectivity.LengthClass> classes = result.classes();
        double[] middles = Series.each(classes, each -> (each.fromMm() + each.toMm()) / 2);
        Sheet models =
                Sheet.of("Logistic curves", "Model", "AIC", "Wald chi-square", "P", "Peak (mm)", "Chance at peak");
        Sheet parameters = EstimateSheets.empty("Logit of the chance of harvest, on mm", "Parameter");
        Chart chance = Chart.of(
                        "Size selectivity", Axis.linear("Length (mm)"), Axis.linear("Chance of reported harvest"))
                .add(Series.points(
                        "Observed", middles, Series.each(classes, each -> (double) each.harvested() / each.tagged())));
        for (Selectivity.Curve curve : result.models()) {
            models.row(
                    curve.model(),
                    curve.aic(),
                    curve.waldChiSquare(),
                    curve.p(),
                    curve.peakLengthMm(),
                    curve.peakProbability());
            curve.parameters()
                    .forEach((name, estimate) -> EstimateSheets.add(parameters, curve.model() + ": " + name, estimate));
            chance.add(Series.curve(curve.model(), shortest, longest, curve::probabilityAt));
        }
        Sheet tests = Sheet.of("Kolmogorov-Smirnov tests", "Harvested fish against", "D", "KSa", "P");
        add(tests, "fish not harvested", result.againstOthers());
        add(tests, "all tagged fish", result.againstTagged());
        return List.of(
                remark(result),
                models,
                parameters,
                tests,
                chance,
                Chart.of(
                                "Lengths of tagged and harvested fish",
                                Axis.linear("Length (mm)"),
                                Axis.linear("Share of fish"))
                        .add(Series.bars(
                                "Tagged",
                                middles,
                                Series.each(classes, each -> (double) each.tagged() / result.tagged())))
                        .add(Series.line(
                                "Harvested",
                                middles,
                                Series.each(classes, each -> (double) each.harvested() / result.harvested()))));
    }

    private static void add(Sheet sheet, String name, KolmogorovSmirnov test) {
        sheet.row(name, test.d(), test.scaled(), test.p());
    }

    private static Remark remark(Selectivity result) {
        String peak = result.models().stream()
                .limit(1)
                .filter(best -> best.p() < 0.05 && Double.isFinite(best.peakLengthMm()))
                .map(best -> " The chance of harvest peaks at " + Figures.length(best.peakLengthMm()) + ".")
                .collect(Collectors.joining());
        double p = result.againstOthers().p();
        return new Remark("The " + result.harvested() + " harvested fish averaged "
                + Figures.length(result.meanLengthHarvestedMm()) + ", and all " + result.tagged() + " tagged fish "
                + Figures.length(result.meanLengthTaggedMm()) + ". Their lengths "
                + (p < 0.05 ? "differ" : "do not clearly differ") + " from those of the fish not harvested ("
                + Figures.pValue(p) + ")." + peak);
    }
}

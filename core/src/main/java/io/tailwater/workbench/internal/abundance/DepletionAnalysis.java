package io.tailwater.workbench.internal.abundance;

import io.tailwater.demography.abundance.Depletion;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.sampling.SampleDates;
import java.util.Collections;
import java.util.List;

/** {@code depletion}: abundance from the fall in catch per effort. */
final class DepletionAnalysis {
    private static final Setting<List<Double>> EFFORTS =
            Setting.numbers("efforts", "The effort of each pass, if they differ.", 0, 1e12);
    private static final Setting<Boolean> RICKER =
            Setting.flag("ricker", "Count half of each pass's catch in its cumulative catch, as Ricker (1975) does.");

    static final Analysis ANALYSIS = new Analysis(
            "depletion",
            Topic.RARE_SPECIES,
            "Leslie depletion",
            "The size of a closed population from the fall in catch per effort over three or more passes.",
            List.of(
                    PassSettings.CATCHES,
                    EFFORTS,
                    RICKER,
                    Settings.OPTIONAL_FILE,
                    PassSettings.CATCH,
                    PassSettings.EFFORT,
                    PassSettings.PASS,
                    PassSettings.PASS_COLUMNS,
                    SampleDates.DATE,
                    PassSettings.PASSES,
                    Settings.WHERE),
            DepletionAnalysis::compute);

    private DepletionAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        PassSettings.Passes passes = PassSettings.read(inputs);
        List<Double> efforts = inputs.find(EFFORTS)
                .or(passes.efforts())
                .orElse(Collections.nCopies(passes.catches().size(), 1.0));
        int used = inputs.find(PassSettings.PASSES).orElse(efforts.size());
        Depletion result =
                Depletion.of(passes.catches(), efforts.subList(0, Math.min(used, efforts.size())), inputs.get(RICKER));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Exhibit> exhibits(Depletion result) {
        Sheet sheet = EstimateSheets.empty("Leslie depletion", "Quantity");
        EstimateSheets.add(sheet, "Fish at the start", result.abundance());
        EstimateSheets.add(sheet, "Catchability", result.catchability());
        Sheet passes = Sheet.of("Passes", "Pass", "Catch", "Effort", "Cumulative catch", "Catch per effort");
        for (Depletion.Pass pass : result.passes()) {
            passes.row(
                    passes.rows().size() + 1,
                    Figures.count(pass.caught()),
                    Figures.count(pass.effort()),
                    Figures.count(pass.cumulativeCatch()),
                    pass.catchPerEffort());
        }
        double fish = result.abundance().estimate();
        return List.of(
                Figures.abundance("Leslie's", result.abundance()),
                sheet,
                Chart.of("Depletion", Axis.linear("Cumulative catch"), Axis.linear("Catch per effort"))
                        .add(Series.points(
                                "Passes",
                                Series.each(result.passes(), Depletion.Pass::cumulativeCatch),
                                Series.each(result.passes(), Depletion.Pass::catchPerEffort)))
                        .add(Series.guide(
                                "Fitted", 0, fish * result.catchability().estimate(), fish, 0)),
                passes);
    }
}

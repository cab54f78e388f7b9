package io.tailwater.workbench.internal.fishery;

import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.fishery.Maturity;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.FishColumns;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code fit maturity}: the length or age at which fish mature. */
final class MaturityAnalysis {
    private static final Setting<String> MATURITY = Setting.column(
            ColumnRole.of("maturity", "maturity|(is)?mature|mat"),
            "The column of mature or immature, yes or no, 1 or 0.");
    private static final Setting<Boolean> BY_AGE = Setting.flag("by-age", "Fit maturity on age, not length.");

    static final Analysis ANALYSIS = new Analysis(
            "fit maturity",
            Topic.FISHERY,
            "Maturity",
            "The length or age at which half of the fish are mature, by logistic regression.",
            List.of(
                    Settings.FILE,
                    MATURITY,
                    Settings.LENGTH,
                    BY_AGE,
                    Settings.AGE,
                    Tallies.FISH_PER_ROW,
                    Settings.WHERE,
                    Settings.LENGTH_UNIT),
            MaturityAnalysis::compute);

    private MaturityAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        boolean byAge = inputs.get(BY_AGE);
        Column size = inputs.column(byAge ? Settings.AGE : Settings.LENGTH);
        Column state = inputs.column(MATURITY);
        FishTable rows = FishColumns.eachFish(inputs, inputs.table().having(size, state), Tallies.FISH_PER_ROW);
        double[] sizes = byAge ? rows.ages(size) : inputs.lengthsMm(rows, size);
        boolean[] mature = Tallies.answers(rows, state, "mature|m|mat", "immature|i|imm");
        Maturity result = Maturity.of(sizes, mature);
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result, byAge, sizes, mature));
    }

    private static List<Exhibit> exhibits(Maturity result, boolean byAge, double[] sizes, boolean[] mature) {
        String unit = byAge ? " (years)" : " (mm)";
        Sheet points =
                Sheet.of("Maturity", "Share mature", "At" + unit, "SE" + unit, "Lower 95%" + unit, "Upper 95%" + unit);
        EstimateSheets.add(EstimateSheets.add(points, "50%", result.atHalf()), "95%", result.at95());
        Sheet line = EstimateSheets.empty("Logit of the share mature, on " + (byAge ? "years" : "mm"), "Parameter");
        result.parameters().forEach((name, estimate) -> EstimateSheets.add(line, name, estimate));
        double half = result.atHalf().estimate();
        double[] states = IntStream.range(0, mature.length)
                .mapToDouble(i -> mature[i] ? 1 : 0)
                .toArray();
        return List.of(
                new Remark(
                        Double.isFinite(half)
                                ? "Half of the fish are mature at "
                                        + (byAge ? "age " + Figures.fixed(half, 1) : Figures.length(half)) + "."
                                : "The share that is mature does not change."),
                points,
                line,
                Chart.of("Maturity", Axis.linear((byAge ? "Age" : "Length") + unit), Axis.linear("Share mature"))
                        .add(Series.points("Fish", sizes, states))
                        .add(Series.curve("Fitted", StatUtils.min(sizes), StatUtils.max(sizes), result::shareAt)));
    }
}

package io.tailwater.workbench.internal.abundance;

import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.Schnabel;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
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
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** {@code schnabel}: abundance from a series of samples with marking. */
final class SchnabelAnalysis {
    private static final Setting<String> CAUGHT = Setting.column(
            ColumnRole.of("caught", "(n|no|number|total|fish)?(caught|catch|captured|captures)|c|ct"),
            "The column of all fish in each sample, marked or not.");
    private static final Setting<String> RECAPTURED = Setting.column(
            ColumnRole.of("recaptured", "(n|no|number)?(recaptured|recaptures?|recaps?)|r|rt"),
            "The column of the marked fish among them.");
    private static final Setting<String> RELEASED = Setting.column(
            ColumnRole.of("released", "(n|no|number|marked)?released|ret(urned)?mark(s|ed)|marksreturned"),
            "The column of marked fish put back, old marks and new; without it, all that were caught.");
    private static final Setting<String> SAMPLE = Setting.column(
            ColumnRole.of("sample", "(sample|occasion|event|pass|period)(no|number)?|t"),
            "The column that numbers the samples; without it, the rows are in order.");
    private static final Setting<Schnabel.Limits> LIMITS = Setting.choice(
                    "limits",
                    "Where the 95% limits come from; normal suits 50 recaptures or more.",
                    Schnabel.Limits.class)
            .orElse("poisson");

    static final Analysis ANALYSIS = new Analysis(
            "schnabel",
            Topic.RARE_SPECIES,
            "Schnabel mark-recapture",
            "The size of a closed population from several samples, with marking in each.",
            List.of(Settings.FILE, CAUGHT, RECAPTURED, RELEASED, SAMPLE, LIMITS, Settings.WHERE),
            SchnabelAnalysis::compute);

    private SchnabelAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        FishTable rows = inputs.table();
        Strata.warnIfSeveralPopulations(rows);
        List<Double> caught = Tallies.counts(rows, inputs.column(CAUGHT));
        List<Double> recaptured = Tallies.counts(rows, inputs.column(RECAPTURED));
        Optional<Column> putBack = inputs.findColumn(RELEASED);
        if (putBack.isEmpty()) {
            rows.note("every fish caught was taken to be released with a mark. If not, name a column with --released.");
        }
        List<Double> released =
                putBack.map(column -> Tallies.counts(rows, column)).orElse(caught);
        Schnabel result = Schnabel.of(
                Tallies.order(rows, inputs.findColumn(SAMPLE)).stream()
                        .map(i -> new Schnabel.Sample(caught.get(i), recaptured.get(i), released.get(i)))
                        .toList(),
                inputs.get(LIMITS));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Exhibit> exhibits(Schnabel result) {
        Sheet estimates = EstimateSheets.empty("Fish", "Estimator");
        EstimateSheets.add(estimates, "Schnabel, with Chapman's change", result.chapman());
        EstimateSheets.add(estimates, "Schnabel", result.schnabel());
        Sheet samples = Sheet.of("Samples", "Sample", "Caught", "Recaptured", "Marks at large", "Estimate so far");
        for (Schnabel.Row row : result.samples()) {
            samples.row(
                    samples.rows().size() + 1,
                    Figures.count(row.caught()),
                    Figures.count(row.recaptured()),
                    Figures.count(row.marksAtLarge()),
                    row.estimate());
        }
        double[] marks = Series.each(result.samples(), Schnabel.Row::marksAtLarge);
        double most = StatUtils.max(marks);
        return List.of(
                Figures.abundance("The Schnabel-Chapman", result.chapman()),
                estimates,
                Chart.of(
                                "In a closed population the share marked follows the line",
                                Axis.linear("Marks at large"),
                                Axis.linear("Share of the catch that is marked"))
                        .add(Series.points(
                                "Samples",
                                marks,
                                Series.each(result.samples(), row -> row.recaptured() / row.caught())))
                        .add(Series.guide(
                                "Expected", 0, 0, most, most / result.chapman().estimate())),
                samples);
    }
}

package io.tailwater.workbench.internal.abundance;

import io.tailwater.demography.abundance.Schnabel;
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
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.SampleDates;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code schnabel}: abundance from a series of samples with marking. */
final class SchnabelAnalysis {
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
            List.of(
                    Settings.FILE,
                    SampleTallies.CAUGHT,
                    SampleTallies.RECAPTURED,
                    SampleTallies.RELEASED,
                    Captures.SAMPLE,
                    SampleDates.DATE,
                    Captures.TAG,
                    Captures.FLAG,
                    CaptureHistories.HISTORY,
                    CaptureHistories.SAMPLE_COLUMNS,
                    Tallies.FISH_PER_ROW,
                    LIMITS,
                    Settings.WHERE),
            SchnabelAnalysis::compute);

    private SchnabelAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Schnabel result = Schnabel.of(samples(inputs), inputs.get(LIMITS));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Schnabel.Sample> samples(Inputs inputs) {
        boolean isTallied =
                Stream.of(Captures.TAG, Captures.FLAG, CaptureHistories.HISTORY, CaptureHistories.SAMPLE_COLUMNS)
                                .noneMatch(inputs::has)
                        && (inputs.findColumn(SampleTallies.CAUGHT).isPresent()
                                || SampleTallies.unmarked(inputs).isPresent());
        if (isTallied) {
            return SampleTallies.read(inputs);
        }
        return CaptureHistories.read(inputs)
                .or(() -> Captures.read(inputs))
                .orElseThrow(() -> inputs.table()
                        .table()
                        .lacks(
                                "column for the caught",
                                "Name it with --caught. For a row for each capture, name --sample and --tag or"
                                        + " --recapture-flag; for capture histories, --history or --sample-columns."));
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

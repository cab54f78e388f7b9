package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.abundance.MarkRecapture;
import io.tailwater.demography.abundance.Schnabel.Sample;
import io.tailwater.display.Exhibit;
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
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.NumberedColumns;
import io.tailwater.workbench.internal.sampling.SampleDates;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code mark-recapture}: abundance from two samples. */
final class MarkRecaptureAnalysis {
    private static final int MOST = 1_000_000_000;
    private static final Setting<Integer> MARKED =
            Setting.whole("marked", "The fish marked and released in the first sample.", 0, MOST);
    private static final Setting<Integer> CAUGHT =
            Setting.whole("caught", "All fish in the second sample, marked or not.", 0, MOST);
    private static final Setting<Integer> RECAPTURED =
            Setting.whole("recaptured", "The marked fish among them.", 0, MOST);
    private static final Setting<MarkRecapture.Limits> LIMITS = Setting.choice(
                    "limits", "The distribution that the 95% limits come from.", MarkRecapture.Limits.class)
            .orElse("poisson");
    private static final Setting<String> FIRST = Setting.column(
            ColumnRole.of("first", "(first|1st)(sample|pass)?|(sample|pass|event)1"),
            "With a file of a row for each fish, the column that is 1 if it was in the first sample.");
    private static final Setting<String> SECOND = Setting.column(
            ColumnRole.of("second", "(second|2nd)(sample|pass)?|(sample|pass|event)2"),
            "The same for the second sample.");

    static final Analysis ANALYSIS = new Analysis(
            "mark-recapture",
            Topic.RARE_SPECIES,
            "Mark-recapture",
            "The size of a closed population from one marking and one recapture: Chapman and Petersen estimates.",
            List.of(
                    MARKED,
                    CAUGHT,
                    RECAPTURED,
                    LIMITS,
                    Settings.OPTIONAL_FILE,
                    FIRST,
                    SECOND,
                    Captures.SAMPLE,
                    SampleDates.DATE,
                    Captures.TAG,
                    Captures.FLAG,
                    CaptureHistories.HISTORY,
                    Tallies.FISH_PER_ROW,
                    Settings.WHERE),
            MarkRecaptureAnalysis::compute);

    private MarkRecaptureAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Tallies.refuseWithFile(inputs, MARKED, CAUGHT, RECAPTURED);
        MarkRecapture result = inputs.has(Settings.FILE)
                ? ofTable(inputs)
                : MarkRecapture.of(inputs.get(MARKED), inputs.get(CAUGHT), inputs.get(RECAPTURED), inputs.get(LIMITS));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static MarkRecapture ofTable(Inputs inputs) {
        List<Sample> samples = samples(inputs);
        if (samples.size() != 2) {
            throw new InputException(inputs.table().table().file() + ": the table holds "
                    + Wording.count(samples.size(), "sample") + ", and this estimate needs two. "
                    + (samples.size() < 2
                            ? "Name the column that tells them apart with --sample."
                            : "Use schnabel for all of them, choose two with --where, or name a column that tells the"
                                    + " marking run from the recapture run with --sample."));
        }
        Sample second = samples.get(1);
        if (Math.max(samples.get(0).released(), second.caught()) > MOST) {
            throw new InputException(inputs.table().table().file() + ": a sample has over 1,000,000,000 fish.");
        }
        return MarkRecapture.of(
                (int) samples.get(0).released(), (int) second.caught(), (int) second.recaptured(), inputs.get(LIMITS));
    }

    private static List<Sample> samples(Inputs inputs) {
        boolean isOfAnotherKind =
                Stream.of(Captures.TAG, Captures.FLAG, CaptureHistories.HISTORY).anyMatch(inputs::has);
        if (!isOfAnotherKind
                && (inputs.findColumn(FIRST).isPresent()
                        || inputs.findColumn(SECOND).isPresent())) {
            List<Column> pair = List.of(inputs.column(FIRST), inputs.column(SECOND));
            List<Column> all = NumberedColumns.headed(inputs.table().table(), CaptureHistories.STEMS);
            if (all.size() > 2 && !inputs.has(SECOND)) {
                inputs.table()
                        .note("only two of the samples in columns "
                                + Wording.list(all.stream().map(Column::name).toList())
                                + " were used. Choose them with --first and --second, or use schnabel for all.");
            }
            return CaptureHistories.ofColumns(inputs, pair);
        }
        return (isOfAnotherKind ? Optional.<List<Sample>>empty() : SampleTallies.totals(inputs))
                .or(() -> CaptureHistories.read(inputs))
                .or(() -> Captures.read(inputs))
                .orElseThrow(() -> inputs.table()
                        .table()
                        .lacks(
                                "column for the first",
                                "For a row for each fish, name --first and --second, or --history. For a row for each"
                                        + " capture, name --sample and --tag or --recapture-flag. For totals, give"
                                        + " --marked, --caught and --recaptured in place of the file."));
    }

    private static List<Exhibit> exhibits(MarkRecapture result) {
        Sheet sheet = EstimateSheets.empty(
                "Fish, from " + Figures.fixed(result.marked(), 0) + " marked, " + Figures.fixed(result.caught(), 0)
                        + " caught and " + Figures.fixed(result.recaptured(), 0) + " recaptured",
                "Estimator");
        EstimateSheets.add(sheet, "Chapman", result.chapman());
        EstimateSheets.add(sheet, "Adjusted Petersen (Chapman without - 1)", result.adjustedPetersen());
        EstimateSheets.add(sheet, "Petersen", result.petersen());
        return List.of(Figures.abundance("Chapman's", result.chapman()), sheet);
    }
}

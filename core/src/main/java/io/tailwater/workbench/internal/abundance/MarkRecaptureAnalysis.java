package io.tailwater.workbench.internal.abundance;

import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.MarkRecapture;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.Arrays;
import java.util.List;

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
                    Tallies.FISH_PER_ROW,
                    Settings.WHERE),
            MarkRecaptureAnalysis::compute);

    private MarkRecaptureAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Tallies.refuseWithFile(inputs, MARKED, CAUGHT, RECAPTURED);
        MarkRecapture result = inputs.has(Settings.FILE)
                ? ofHistories(inputs)
                : MarkRecapture.of(inputs.get(MARKED), inputs.get(CAUGHT), inputs.get(RECAPTURED), inputs.get(LIMITS));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static MarkRecapture ofHistories(Inputs inputs) {
        FishTable rows = Tallies.complete(inputs);
        Strata.warnIfSeveralPopulations(rows);
        boolean[] first = Tallies.answers(rows, inputs.column(FIRST), "caught", "missed|f");
        boolean[] second = Tallies.answers(rows, inputs.column(SECOND), "caught", "missed|f");
        int[] fish = Tallies.fish(inputs, rows);
        long neither = Arrays.stream(fish).filter(i -> !first[i] && !second[i]).count();
        if (neither > 0) {
            rows.note(neither + " of the fish were in neither sample, and were left out.");
        }
        return MarkRecapture.of(
                (int) Arrays.stream(fish).filter(i -> first[i]).count(),
                (int) Arrays.stream(fish).filter(i -> second[i]).count(),
                (int) Arrays.stream(fish).filter(i -> first[i] && second[i]).count(),
                inputs.get(LIMITS));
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

package io.tailwater.gateway.web.run;

import io.tailwater.Wording;
import io.tailwater.contracts.RunChanges;
import io.tailwater.contracts.RunView;
import io.tailwater.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run in the words of a study's history. */
public record RunStory(RunView run) {
    private static final int SHIFTS_TOLD = 3;

    public String status() {
        return run.supersededBy() == null ? run.status().json() : "superseded";
    }

    /** Changes whenever a page that shows this run should be told. */
    public String state() {
        return run.number() + "-" + status();
    }

    public String why() {
        return Objects.requireNonNullElse(
                run.reason(),
                switch (run.trigger()) {
                    case MANUAL -> "Started by hand, on version " + run.studyVersion() + " of the study.";
                    case GAUGE_UPDATE -> "The gauge had new data.";
                    case SURVEY_UPDATE -> "The survey changed.";
                });
    }

    /** What moved since the result before; for a run that failed, why it did. */
    public String moved() {
        RunChanges changes = run.changes();
        if (changes == null) {
            return Objects.toString(run.failure(), "");
        }
        List<String> sentences = new ArrayList<>();
        years(sentences, "added", changes.yearsAdded());
        years(sentences, "revised", changes.yearsRevised());
        years(sentences, "removed", changes.yearsRemoved());
        shifts(sentences, changes.growthRates(), value -> TextTable.fixed(value, 4));
        shifts(sentences, changes.coefficients(), TextTable::significant);
        return sentences.isEmpty() ? "No flow metric, coefficient or growth rate moved." : String.join(" ", sentences);
    }

    private static void years(List<String> sentences, String fate, List<Integer> years) {
        if (!years.isEmpty()) {
            sentences.add(
                    (years.size() == 1 ? "Water year " : "Water years ") + fate + ": " + Wording.list(years) + ".");
        }
    }

    /** Those that show at this rounding. */
    private static void shifts(
            List<String> sentences, List<RunChanges.Shift> shifts, Function<Double, String> rounding) {
        Function<@Nullable Double, String> shown = value -> value == null ? "none" : rounding.apply(value);
        List<String> moved = shifts.stream()
                .filter(shift -> !shown.apply(shift.before()).equals(shown.apply(shift.after())))
                .map(shift -> label(shift.name()) + ": " + shown.apply(shift.before()) + " \u2192 "
                        + shown.apply(shift.after()) + ".")
                .toList();
        sentences.addAll(moved.subList(0, Math.min(SHIFTS_TOLD, moved.size())));
        if (moved.size() > SHIFTS_TOLD) {
            sentences.add("So did " + (moved.size() - SHIFTS_TOLD) + " more.");
        }
    }

    private static String label(String path) {
        return path.replaceFirst("^scenarios\\.(.*)\\.stochastic_lambda\\.mean$", "Growth rate of $1")
                .replaceFirst("^population\\.lambda$", "Lambda of the matrix")
                .replaceFirst("^recruitment\\.effects\\.", "Effect of ")
                .replaceFirst("^calibration\\.parameters\\.", "Effect of ")
                .replaceFirst("^calibration\\.trend$", "Measured trend")
                .replaceFirst("^calibration\\.today$", "Level at the last survey")
                .replaceFirst("^catch_curve\\.annual_survival$", "Annual survival")
                .replaceFirst("^(catch_curve|growth)\\.parameters\\.", "Fitted ");
    }
}

package io.tailwater.gateway.web.workbench;

import io.tailwater.Wording;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.contracts.SurveyView;
import io.tailwater.demography.SurveyCheck;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.gateway.web.shell.Field;
import io.tailwater.kit.web.AnalysisNames;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Findings;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file as it would be saved as a survey.
 *
 * @param earlier the latest version of that name, if there is one
 * @param chosen the columns and units that the user chose, or that are kept from that version
 */
record SurveyDraft(
        String name,
        SourceFile file,
        @Nullable SurveyView earlier,
        Map<String, String> chosen,
        SurveyCheck check,
        Findings.Display display) {
    static final AnalysisWords WORDS = new AnalysisWords(AnalysisNames.required(SurveyChecks.ANALYSIS));

    /** With the columns that were guessed. One that was not found is left open, since only the user can say "None". */
    SurveyUpload upload() {
        Map<String, String> defaults = new TreeMap<>(check.columns());
        defaults.putAll(chosen);
        return new SurveyUpload(name, file, defaults);
    }

    /** Whether saving would make a version after the first. */
    boolean replaces() {
        return earlier != null
                && !(earlier.sha256().equals(file.sha256())
                        && SourceFile.of(earlier.fileName(), "").sheet().equals(file.sheet())
                        && earlier.defaults().equals(upload().defaults()));
    }

    Field nameField() {
        return Field.text("name", "Name", "An existing name makes a new version, and reruns its studies.")
                .holding(name)
                .needed();
    }

    /** None for a table of yearly counts, whose columns each study names. */
    List<Field> fields() {
        return SurveyUpload.DEFAULTS.stream()
                .filter(setting -> check.year() == null)
                .map(setting -> field(setting.description()))
                .toList();
    }

    /** What becomes of the columns and units of the earlier version, in sentences. */
    List<String> carriedOver() {
        if (earlier == null) {
            return List.of();
        }
        List<String> kept = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        Map<String, String> now = upload().defaults();
        for (Setting<?> setting : SurveyUpload.DEFAULTS) {
            String label = WORDS.label(setting.name());
            String before = earlier.defaults().get(setting.name());
            String after = now.get(setting.name());
            if (before != null && before.equals(after)) {
                kept.add(label.toLowerCase(Locale.ROOT) + " " + shown(before));
            } else if (before != null) {
                String open = setting.description().choices().isEmpty() ? "not found" : "that of the heading";
                sentences.add(label + " was " + shown(before) + ", and is now " + (after == null ? open : shown(after))
                        + ".");
            }
        }
        if (!sentences.isEmpty()) {
            sentences.add("A study keeps its own columns and unit until you edit and save it.");
        }
        sentences.add(
                0,
                Wording.quote(name) + " is at version " + earlier.version() + "."
                        + (kept.isEmpty() ? "" : " Kept from it: " + Wording.list(kept) + "."));
        return sentences;
    }

    private Field field(Setting.Description setting) {
        String option = setting.name();
        String help = option.equals(Settings.COUNT.name()) ? "Without one, each row is one fish." : "";
        Field field = Field.select(option, WORDS.label(option), help, List.of())
                .holding(upload().defaults().getOrDefault(option, ""));
        if (setting.kind() == Setting.Kind.CHOICE) {
            return field.offering(
                            setting.choices().stream().map(Field.Choice::of).toList())
                    .orNone("The heading's, or " + setting.choices().get(0));
        }
        List<Field.Choice> choices = new ArrayList<>(List.of(new Field.Choice(
                SurveyColumns.NONE, option.equals(Settings.COUNT.name()) ? "None: a row is one fish" : "None")));
        check.headings().forEach(heading -> choices.add(Field.Choice.of(heading)));
        return field.offering(choices).orNone("Not found");
    }

    private static String shown(String value) {
        return value.equals(SurveyColumns.NONE) ? "None" : Wording.quote(value);
    }
}

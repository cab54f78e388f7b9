package io.tailwater.gateway.web.workbench;

import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.SurveyView;
import io.tailwater.gateway.web.shell.Field;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The form of an analysis, made from the settings that it declares.
 *
 * @param sources where its table and its flows come from
 * @param more the settings that most users leave alone
 */
public record AnalysisFields(Analysis analysis, List<Field> sources, List<Field> main, List<Field> more) {
    /** The field that chooses a stored survey as the main file. */
    static final String SURVEY = "survey_id";

    private static final int IN_VIEW = 7;
    private static final Set<String> RARE = Set.of("seed", "length-unit", "weight-unit", "flow", "flow-unit");
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("file", "Or attach a file"),
            Map.entry("flow", "Flow file"),
            Map.entry("where", "Only the rows where"),
            Map.entry("by", "Groups by"),
            Map.entry("cf", "Conditional fishing mortality"),
            Map.entry("cm", "Conditional natural mortality"),
            Map.entry("t0", "t0"),
            Map.entry("aicc", "AICc"));

    /** A flow analysis of the gauge whose page it is on. */
    public static AnalysisFields ofGauge(Analysis analysis) {
        List<Setting.Description> own = analysis.description().options().stream()
                .filter(setting -> !Set.of("gauge", "flow", "flow-unit").contains(setting.name()))
                .toList();
        return of(analysis, List.of(), own, Offers.NONE);
    }

    /**
     * What the fields can offer and hold.
     *
     *
     * @param values by the names of the fields
     */
    record Offers(List<SurveyView> surveys, List<GaugeView> gauges, Map<String, List<String>> values) {
        static final Offers NONE = new Offers(List.of(), List.of(), Map.of());

        Field fill(Field field) {
            return values.containsKey(field.name()) ? field.holding(values.get(field.name())) : field;
        }
    }

    static AnalysisFields of(Analysis analysis, Offers offers) {
        List<Field> sources = new ArrayList<>();
        List<Setting.Description> rest = new ArrayList<>();
        for (Setting.Description setting : analysis.description().options()) {
            if (setting.name().equals(Settings.FILE.name()) && !takesSurvey(analysis)) {
                sources.add(
                        Field.of("file", setting.name(), "File", setting.help()).needed());
            } else if (setting.name().equals(Settings.FILE.name())) {
                List<Field.Choice> stored = offers.surveys().stream()
                        .map(survey -> new Field.Choice(survey.id().toString(), survey.name()))
                        .toList();
                sources.add(offers.fill(
                        Field.select(SURVEY, "Stored survey", "", stored).orNone("None")));
                sources.add(Field.of("file", setting.name(), label(setting), setting.help()));
            } else if (setting.kind() == Setting.Kind.GAUGE) {
                sources.add(field(setting, offers));
            } else {
                rest.add(setting);
            }
        }
        return of(analysis, sources, rest, offers);
    }

    /** Whether its main file is a table of fish, and not a matrix. */
    static boolean takesSurvey(Analysis analysis) {
        return analysis.settings().contains(Settings.WHERE);
    }

    private static AnalysisFields of(
            Analysis analysis, List<Field> sources, List<Setting.Description> settings, Offers offers) {
        List<Field> main = new ArrayList<>();
        List<Field> more = new ArrayList<>();
        for (Setting.Description setting : settings) {
            boolean usual = setting.required()
                    || setting.name().equals(Settings.WHERE.name())
                    || (main.size() < IN_VIEW && !RARE.contains(setting.name()));
            (usual ? main : more).add(field(setting, offers));
        }
        return new AnalysisFields(analysis, sources, main, more);
    }

    private static Field field(Setting.Description setting, Offers offers) {
        String name = setting.name();
        String label = label(setting);
        String help = setting.equals(Settings.WHERE.description())
                ? "Keep the rows with COLUMN=VALUE. One to a line."
                : setting.help();
        List<Field.Choice> choices =
                setting.choices().stream().map(Field.Choice::of).toList();

        Field field = switch (setting.kind()) {
            case FILE -> Field.of("file", name, label, help);
            case GAUGE ->
                Field.select(
                                name,
                                label,
                                "For the daily discharge.",
                                offers.gauges().stream()
                                        .map(gauge ->
                                                Field.Choice.of(gauge.gauge().value()))
                                        .toList())
                        .orNone("None");
            case COLUMN, COLUMNS -> Field.of("column", name, label, help);
            case CHOICE ->
                setting.byDefault() == null
                        ? Field.select(name, label, help, choices).orNone(setting.required() ? "Choose" : "Default")
                        : Field.select(name, label, help, choices).orNone("Default: " + setting.byDefault());
            case CHOICES ->
                Field.of("checkboxes", name, label, help + byDefault(setting)).offering(choices);
            case FLAG -> Field.of("checkbox", name, label, help);
            case TEXTS -> Field.of("textarea", name, label, help);
            case DATE -> Field.of("date", name, label, help);
            case NUMBER, NUMBERS, RANGE, TEXT -> Field.text(name, label, help + byDefault(setting));
        };
        return offers.fill(setting.required() ? field.needed() : field);
    }

    private static String byDefault(Setting.Description setting) {
        return setting.byDefault() == null ? "" : " Default: " + setting.byDefault() + ".";
    }

    private static String label(Setting.Description setting) {
        String words = setting.name().replace('-', ' ');
        String label = LABELS.getOrDefault(
                setting.name(), words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
        return setting.kind() == Setting.Kind.COLUMN && !words.endsWith("column") ? label + " column" : label;
    }
}

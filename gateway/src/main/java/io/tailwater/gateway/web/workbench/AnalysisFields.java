package io.tailwater.gateway.web.workbench;

import io.tailwater.contracts.FitView;
import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.SurveyView;
import io.tailwater.gateway.web.shell.Field;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The form of an analysis, made from the settings that it declares.
 *
 * @param sources where its table, its flows and its saved fits come from
 * @param more the settings that most users leave alone
 */
public record AnalysisFields(Analysis analysis, List<Field> sources, List<Field> main, List<Field> more) {
    /** The field that chooses a stored survey as the main file. */
    static final String SURVEY = "survey_id";

    private static final int IN_VIEW = 7;
    private static final Set<String> RARE =
            Set.of("seed", "length-unit", "weight-unit", "flow", "flow-unit", "series", "fit-curve");

    /** A flow analysis of the gauge whose page it is on. */
    public static AnalysisFields ofGauge(Analysis analysis) {
        List<Setting<?>> own = analysis.settings().stream()
                .filter(setting ->
                        !Set.of("gauge", "flow", "flow-unit", "series").contains(setting.name()))
                .toList();
        return of(analysis, List.of(), own, Offers.NONE);
    }

    /** What the fields can offer, and the id of the survey that is chosen at first, if any. */
    record Offers(List<SurveyView> surveys, List<GaugeView> gauges, List<FitView> fits, String surveyId) {
        static final Offers NONE = new Offers(List.of(), List.of(), List.of(), "");
    }

    static AnalysisFields of(Analysis analysis, Offers offers) {
        AnalysisWords words = new AnalysisWords(analysis);
        List<Field> sources = new ArrayList<>();
        List<Setting<?>> rest = new ArrayList<>();
        for (Setting<?> setting : analysis.settings()) {
            String help = setting.description().help();
            if (setting.name().equals(Settings.FILE.name()) && !takesSurvey(analysis)) {
                sources.add(Field.of("file", setting.name(), "File", help).needed());
            } else if (setting.name().equals(Settings.FILE.name())) {
                List<Field.Choice> stored = offers.surveys().stream()
                        .map(survey -> new Field.Choice(survey.id().toString(), survey.name()))
                        .toList();
                sources.add(Field.select(SURVEY, "Stored survey", "", stored)
                        .orNone("None")
                        .holding(offers.surveyId()));
                sources.add(Field.of("file", setting.name(), words.label(setting.name()), help));
            } else if (setting.equals(Settings.GAUGE)
                    || !setting.fitOf().isEmpty()
                    || setting.name().equals("fit-group")) {
                sources.add(field(setting, words, offers));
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

    /** Whether it has a main file. */
    public boolean readsFile() {
        return sources.stream().anyMatch(field -> field.name().equals(Settings.FILE.name()));
    }

    private static AnalysisFields of(Analysis analysis, List<Field> sources, List<Setting<?>> settings, Offers offers) {
        AnalysisWords words = new AnalysisWords(analysis);
        List<Field> main = new ArrayList<>();
        List<Field> more = new ArrayList<>();
        for (Setting<?> setting : settings) {
            boolean usual = setting.description().required()
                    || setting.name().equals(Settings.WHERE.name())
                    || (main.size() < IN_VIEW && !RARE.contains(setting.name()));
            (usual ? main : more).add(field(setting, words, offers));
        }
        return new AnalysisFields(analysis, sources, main, more);
    }

    private static Field field(Setting<?> declared, AnalysisWords words, Offers offers) {
        Setting.Description setting = declared.description();
        String name = setting.name();
        String label = words.label(name);
        String help = words.of(setting.help());
        List<Field.Choice> choices =
                setting.choices().stream().map(Field.Choice::of).toList();

        Field field = switch (setting.kind()) {
            case FILE ->
                declared.fitOf().isEmpty()
                        ? Field.of("file", name, label, help)
                        : savedFits(declared, label, help, offers);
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
                Field.of("checkboxes", name, label, help + byDefault(declared)).offering(choices);
            case FLAG -> Field.of("checkbox", name, label, help);
            case TEXTS -> Field.of("textarea", name, label, help);
            case DATE -> Field.of("date", name, label, help);
            case NUMBER, NUMBERS, RANGE, TEXT -> Field.text(name, label, help + byDefault(declared));
        };
        field = field.measuredIn(declared.unit().orElse(null));
        return setting.required() && declared.standIn().isEmpty() ? field.needed() : field;
    }

    private static Field savedFits(Setting<?> setting, String label, String help, Offers offers) {
        List<Field.Choice> fits = offers.fits().stream()
                .filter(fit -> setting.fitOf().contains(fit.analysis()))
                .map(fit -> new Field.Choice(fit.name(), fit.name() + (fit.stale() ? " (stale)" : "")))
                .toList();
        return Field.select(setting.name(), label, help, fits)
                .orNone(fits.isEmpty() ? "None is saved yet" : "None: type it below");
    }

    private static String byDefault(Setting<?> setting) {
        String value = setting.description().byDefault();
        return value == null
                ? ""
                : " Default: " + value
                        + setting.unit().map(unit -> " " + unit.symbol()).orElse("") + ".";
    }
}

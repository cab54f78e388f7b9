package io.tailwater.service.demography.survey;

import io.tailwater.InputException;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.service.demography.load.HeavyWork;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.AnalysisRequest;
import io.tailwater.workbench.Findings;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What can be asked of a survey before any study or analysis reads it. */
final class SurveyCheck {
    private SurveyCheck() {}

    /** The defaults that are given, once the file is known to be a table that has the columns they name. */
    static Map<String, String> defaultsOf(SurveyUpload upload) {

        List<Setting<?>> settings = new ArrayList<>(SurveyUpload.DEFAULTS);
        settings.add(Settings.FILE);
        Findings checked = new Analysis("a survey", Topic.RECRUITMENT, "", "", settings, SurveyCheck::read)
                .run(request(upload), AnalysisRequest.Gauges.NONE);
        Map<String, String> defaults = new TreeMap<>();
        checked.provenance().options().forEach((name, texts) -> defaults.put(name, texts.get(0)));
        return defaults;
    }

    /** What today's reading makes of a survey that commit 6b658ba took at face value; empty if nothing. */
    static String misread(SurveyUpload stored) {
        List<String> differences;
        try {
            differences = HeavyWork.timed(() ->
                            Workbench.find("inspect").orElseThrow().run(request(stored), AnalysisRequest.Gauges.NONE))
                    .reading()
                    .stream()
                    .flatMap(file -> file.interpretations().stream())
                    .toList();
        } catch (InputException refused) {
            differences = List.of(String.valueOf(refused.getMessage()));
        }
        return differences.isEmpty()
                ? ""
                : "This survey was stored by an earlier release, which may have misread it. Its file is unchanged, and is now read so: "
                        + String.join(" ", differences)
                        + " Run its studies and saved fits again before you rely on their earlier results.";
    }

    private static AnalysisRequest request(SurveyUpload upload) {
        Map<String, List<String>> options = new TreeMap<>();
        upload.defaults().forEach((name, text) -> options.put(name, List.of(text)));
        return new AnalysisRequest(options, Map.of(Settings.FILE.name(), upload.file()));
    }

    private static Outcome read(Inputs inputs) {
        inputs.table();
        SurveyDefaults.COLUMNS.stream().filter(inputs::has).forEach(inputs::findColumn);
        return new Outcome(Map.of(), List::of);
    }
}

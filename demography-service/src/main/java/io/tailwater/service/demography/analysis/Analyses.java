package io.tailwater.service.demography.analysis;

import io.micrometer.core.instrument.MeterRegistry;
import io.tailwater.InputException;
import io.tailwater.contracts.AnalysisCall;
import io.tailwater.contracts.AnalysisResult;
import io.tailwater.contracts.GaugeDays;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.web.AnalysisNames;
import io.tailwater.service.demography.flow.FlowMetrics;
import io.tailwater.service.demography.load.HeavyWork;
import io.tailwater.service.demography.survey.Surveys;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.AnalysisRequest;
import io.tailwater.workbench.Findings;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the workbench's analyses on attached files, stored surveys and stored gauges. */
@ApplicationScoped
class Analyses {

    /** An analysis that is done, with the stored days that it read, if any. */
    record Done(AnalysisResult result, @Nullable GaugeDays days) {}

    private final Surveys surveys;
    private final FlowMetrics flows;
    private final MeterRegistry meters;
    private final HeavyWork heavy;

    Analyses(Surveys surveys, FlowMetrics flows, MeterRegistry meters, HeavyWork heavy) {
        this.surveys = surveys;
        this.flows = flows;
        this.meters = meters;
        this.heavy = heavy;
    }

    Done run(Origin origin, String name, AnalysisCall call) {
        Analysis analysis = AnalysisNames.required(name);
        AtomicReference<GaugeDays> read = new AtomicReference<>();
        AnalysisRequest.Gauges gauges = (gauge, notes) -> {
            GaugeDays days = flows.days(origin, gauge, call.gaugeRevision());
            read.set(days);
            days.warnings().forEach(notes);
            return DailyDischarge.ofDays(days.values());
        };
        Findings findings = heavy.inTurn(
                origin, () -> HeavyWork.timed(() -> analysis.run(withSurvey(origin.agency(), analysis, call), gauges)));
        meters.counter("tailwater.analyses", "analysis", analysis.name()).increment();
        return new Done(new AnalysisResult(findings.json(), findings.display()), read.get());
    }

    private AnalysisRequest withSurvey(String agency, Analysis analysis, AnalysisCall call) {
        UUID id = call.surveyId();
        if (id == null) {
            return call.request();
        }
        Map<String, SourceFile> files = new TreeMap<>(call.request().files());
        if (files.put(Settings.FILE.name(), surveys.file(agency, id)) != null) {
            throw new InputException("Both a file and a survey_id were sent. Send one of them.");
        }
        Set<String> open =
                analysis.settings().stream().map(Setting::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, List<String>> options = new TreeMap<>(call.request().options());
        options.forEach((option, texts) -> {
            if (!texts.stream().allMatch(String::isBlank)) {
                open.remove(option.replace('_', '-'));
            }
        });
        surveys.get(agency, id).defaults().forEach((option, text) -> {
            if (open.contains(option)) {
                options.put(option, List.of(text));
            }
        });
        return new AnalysisRequest(options, files);
    }
}

package io.tailwater.report;

import io.tailwater.display.Sheet;
import io.tailwater.study.StudyResult;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The versions, digests and seed behind a result. */
final class ProvenanceSheet {
    private ProvenanceSheet() {}

    static Sheet of(StudyResult result) {
        StudyResult.Provenance source = result.provenance();
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("Tailwater version", source.productVersion());
        StudyResult.RunReference run = result.run();
        if (run != null) {
            facts.put("Run", run.id());
            facts.put("Study", run.studyId() + ", version " + run.studyVersion());
            facts.put("Survey version", run.surveyId());
        }
        facts.put(
                "Gauge",
                run != null && run.gauge() != null
                        ? run.gauge() + ", revision " + run.gaugeRevision()
                        : source.gauge());
        facts.put("Study file, SHA-256", source.studySha256());
        facts.put("Flow file, SHA-256", source.flowFileSha256());
        facts.put("Fish file, SHA-256", source.fishFileSha256());
        Objects.requireNonNullElse(source.attachmentsSha256(), Map.<String, String>of())
                .forEach((path, digest) -> facts.put(path + ", SHA-256", digest));
        StudyResult.ProjectionSettings projection = result.projection();
        if (projection != null) {
            facts.put("Replicates", TextTable.fixed(projection.replicates(), 0));
            facts.put("Years", projection.years());
            facts.put("Seed", projection.seed());
        }
        Sheet sheet = Sheet.of("What these numbers were made from", "Input", "Identity");
        facts.values().removeIf(Objects::isNull);
        facts.forEach((name, value) -> sheet.row(name, String.valueOf(value)));
        return sheet;
    }
}

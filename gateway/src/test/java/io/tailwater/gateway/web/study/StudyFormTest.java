package io.tailwater.gateway.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.gateway.web.shell.Mistake;
import io.tailwater.report.Json;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFormTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tailwater.home"), "examples");

    /** A form as a browser would send it. Each entry is {@code ROW.FIELD=VALUE}. */
    private static StudyDraft draft(String... entries) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String entry : entries) {
            String[] pair = entry.split("=", 2);
            fields.computeIfAbsent(StudyForm.ROWS, key -> new ArrayList<>()).add(pair[0].split("\\.")[0]);
            fields.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
        }
        return StudyForm.posted(fields).draft();
    }

    private static String fieldAtFault(String... entries) {
        try {
            StudyDraft draft = draft(entries);
            Mistake.locate(draft::mistake, () -> Study.read(draft.study().file()));
            return "none";
        } catch (Mistake mistake) {
            return mistake.field();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coosa.yaml", "simulated/study.yaml"})
    void aStudyComesThroughTheFormWithTheSamePlan(String name) {
        Path path = EXAMPLES.resolve(name);
        StudyText text = StudyText.read(SourceFile.read(path));
        Map<String, String> files = new HashMap<>();
        Stream.of("flow.file", "fish.file").forEach(key -> text.get(key).ifPresent(file -> files.put(key, file)));
        files.keySet().forEach(text::remove);
        StudyText written = StudyForm.of(text).orElseThrow().draft().study();
        files.forEach(written::set);
        Study study = Study.read(written.file());
        assertThat(Json.write(study.fit(StudyFiles.beside(path, study).data(study), RunOptions.NONE)
                        .plan()))
                .isEqualTo(Json.write(Study.fit(path, RunOptions.NONE).plan()));
    }

    @Test
    void aStudyThatSaysMoreThanTheFormIsNotOpenedInIt() {
        assertThat(StudyForm.of(StudyText.read(SourceFile.read(EXAMPLES.resolve("rare-darter.yaml")))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a: b # c", "[x]", "null", "007", "*star", "it's \"so\"", "{name}", "{}", "#", "yes"})
    void aNameStaysTheTextThatWasTyped(String name) {
        Study study = Study.read(draft(
                        "study.name=" + name,
                        "flow.flow.gauge=X-1",
                        "metrics-a.name=" + name,
                        "metrics-a.flow.metrics.name.statistic=mean")
                .study()
                .file());
        assertThat(study.name()).isEqualTo(name);
        assertThat(study.flow().orElseThrow().metrics()).containsOnlyKeys(name);
    }

    @Test
    void aThresholdMayBeTypedInCfs() {
        StudyText study = draft(
                        "metrics-a.name=m",
                        "metrics-a.flow.metrics.name.statistic=days_above",
                        "metrics-a.flow.metrics.name.threshold=1000 cfs")
                .study();
        assertThat(study.get("flow.metrics.m.threshold")).contains("28.316846592");
    }

    @Test
    void aMistakeIsLaidAtItsOwnRowAndField() {
        String[] river = {
            "study.name=s",
            "flow.flow.gauge=X-1",
            "metrics-a.name=a",
            "metrics-a.flow.metrics.name.statistic=days_above",
            "metrics-a.flow.metrics.name.threshold=5",
            "metrics-b.name=b",
            "metrics-b.flow.metrics.name.statistic=days_above",
            "metrics-b.flow.metrics.name.threshold=lots"
        };
        assertThat(fieldAtFault(river)).isEqualTo("metrics-b.flow.metrics.name.threshold");
        river[7] = "metrics-b.flow.metrics.name.threshold=6";
        assertThat(fieldAtFault(river)).isEqualTo("none");
        river[5] = "metrics-b.name=a";
        assertThat(fieldAtFault(river)).isEqualTo("metrics-b.flow.metrics.name.statistic");
        river[5] = "metrics-b.name=<<";
        assertThat(fieldAtFault(river)).isEqualTo("metrics-b.name");
        river[0] = "study.name= ";
        assertThat(fieldAtFault(river)).isEqualTo("study.name");
    }
}

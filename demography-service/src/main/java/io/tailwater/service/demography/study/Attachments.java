package io.tailwater.service.demography.study;

import io.tailwater.contracts.SurveyView;
import io.tailwater.report.Json;
import io.tailwater.table.SourceFile;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * The further files of one fit of a study.
 *
 * @param files by their paths as the study writes them
 * @param savedFits the id of the saved fit that stands for each path that was not sent
 * @param series the survey of each monitoring series, by the name of the series
 */
record Attachments(Map<String, SourceFile> files, Map<String, UUID> savedFits, Map<String, SurveyView> series) {
    static final Attachments NONE = new Attachments(Map.of(), Map.of(), Map.of());

    /** These with the tables of monitoring series. */
    Attachments and(Map<String, SourceFile> tables, Map<String, SurveyView> surveys) {
        Map<String, SourceFile> all = new TreeMap<>(files);
        all.putAll(tables);
        return new Attachments(all, savedFits, surveys);
    }

    /** The JSON of the id of each survey of {@link #series}. */
    String seriesSurveys() {
        Map<String, UUID> ids = new TreeMap<>();
        series.forEach((name, survey) -> ids.put(name, survey.id()));
        return Json.write(ids);
    }
}

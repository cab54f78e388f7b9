package io.tailwater.study;

import io.tailwater.hydrology.MetricTable;
import io.tailwater.table.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data that a study is fitted on, wherever it was kept.
 *
 * @param flows the study's metrics; null if it has no flow section
 * @param flowFileSha256 the digest of the one file that the flows came from; null if they came from a stored gauge
 * @param fish the survey table; null if the study has no fish section
 * @param notes what reading the flows had to say, to pass on as warnings
 */
public record StudyData(
        @Nullable MetricTable flows,
        @Nullable String flowFileSha256,
        @Nullable SourceFile fish,
        List<String> notes) {}

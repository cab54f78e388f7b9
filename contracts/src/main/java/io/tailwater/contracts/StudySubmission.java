package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import io.tailwater.study.RunOptions;
import io.tailwater.table.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study file with its survey, and what to change for its first run.
 *
 * @param gauge the gauge that holds its discharge; null if it has no flow section
 * @param flowNotes what uploading its flow file had to say, to pass on as warnings
 */
public record StudySubmission(
        SourceFile study,
        @Nullable SourceFile fish,
        @Nullable GaugeId gauge,
        List<String> flowNotes,
        RunOptions options) {}

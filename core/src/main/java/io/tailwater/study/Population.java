package io.tailwater.study;

import io.tailwater.demography.SizeClasses;
import io.tailwater.projection.StageModel;
import org.jspecify.annotations.Nullable;

/**
 * A study's population with every parameter settled.
 *
 * @param model what is projected
 * @param classes null for a ready matrix
 */
record Population(
        StudyResult.PopulationResult result,
        StageModel model,
        @Nullable SizeClasses classes) {}

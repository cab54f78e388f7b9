package io.tailwater.study.internal.population;

import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.LifeHistory;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.SizeClasses;
import io.tailwater.projection.Dynamics;
import io.tailwater.projection.JointEstimate;
import io.tailwater.projection.StageModel;
import io.tailwater.study.StudyResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study's population with every parameter settled.
 *
 * @param model what is projected
 * @param life null for a ready matrix
 * @param matrices those that years are drawn from; empty if there is one
 */
public record Population(
        StudyResult.PopulationResult result,
        StageModel model,
        @Nullable Life life,
        List<Dynamics.Alternative> matrices) {
    /**
     * A life history with what its fits say of its errors.
     *
     * @param stationary whether first-year survival was solved for a lambda of 1
     * @param growthError of ln Linf and ln K; null if growth was given
     * @param mortalityError of Z; null if survival was given
     */
    public record Life(
            LifeHistory history,
            boolean stationary,
            @Nullable JointEstimate growthError,
            @Nullable JointEstimate mortalityError) {}

    /** A matrix with its analysis. */
    public static StudyResult.PopulationResult described(
            List<String> stages, PopulationMatrix matrix, @Nullable Double firstYearSurvival, EigenAnalysis eigen) {
        return new StudyResult.PopulationResult(
                stages,
                matrix,
                firstYearSurvival,
                eigen.lambda(),
                eigen.stableStage(),
                eigen.reproductiveValue(),
                eigen.sensitivity(),
                eigen.elasticity());
    }

    /** Null for a ready matrix. */
    @Nullable
    public SizeClasses classes() {
        return life == null ? null : life.history().classes();
    }

    /** The names of the stages that are projected. */
    public List<String> stages() {
        return result.stages().subList(life == null ? 0 : 1, result.stages().size());
    }
}

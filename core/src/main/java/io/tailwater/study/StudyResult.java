package io.tailwater.study;

import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.GrowthFit;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.RecruitmentModel;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.projection.ScenarioResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result document, the same from the command line and the API. Sections that do not apply are null. */
public record StudyResult(
        String name,
        @Nullable MetricTable flow,
        @Nullable GrowthFit growth,
        @Nullable CatchCurve catchCurve,
        @Nullable RecruitmentResult recruitment,
        @Nullable PopulationResult population,
        @Nullable ProjectionSettings projection,
        @Nullable Map<String, ScenarioResult> scenarios,
        List<String> warnings,
        Provenance provenance,
        @Nullable RunReference run) {

    /**
     * The effects of flow on recruitment.
     *
     * @param effects the slopes that the projections use
     * @param models best first; null if the slopes were given, as are the year classes
     */
    public record RecruitmentResult(
            Map<String, Double> effects,
            @Nullable List<RecruitmentModel> models,
            @Nullable List<YearClass> yearClasses) {
        /** The model whose slopes the projections use; empty if they were given. */
        public Optional<RecruitmentModel> modelInUse() {
            return Stream.ofNullable(models)
                    .flatMap(List::stream)
                    .filter(model -> model.hasTerms(effects.keySet()))
                    .findFirst();
        }
    }

    /** The fish of one age, the year they hatched and the water year whose flows they were matched to. */
    public record YearClass(int age, int year, int waterYear) {}

    /**
     * The matrix and its analysis.
     *
     * @param firstYearSurvival null for a ready matrix
     */
    public record PopulationResult(
            List<String> stages,
            PopulationMatrix matrix,
            @Nullable Double firstYearSurvival,
            double lambda,
            List<Double> stableStage,
            List<Double> reproductiveValue,
            List<List<Double>> sensitivity,
            List<List<Double>> elasticity) {
        static PopulationResult of(
                List<String> stages, PopulationMatrix matrix, @Nullable Double firstYearSurvival, EigenAnalysis eigen) {
            return new PopulationResult(
                    stages,
                    matrix,
                    firstYearSurvival,
                    eigen.lambda(),
                    eigen.stableStage(),
                    eigen.reproductiveValue(),
                    eigen.sensitivity(),
                    eigen.elasticity());
        }
    }

    /**
     * How the scenarios were projected.
     *
     * @param observedYears the water years that flows were drawn from; null if they were not
     */
    public record ProjectionSettings(
            int years,
            int replicates,
            long seed,
            List<Double> initial,
            @Nullable List<Integer> observedYears) {}

    /** What the numbers were made from. The digests are of the files' bytes. */
    public record Provenance(
            String productVersion,
            String studySha256,
            @Nullable GaugeId gauge,
            @Nullable String flowFileSha256,
            @Nullable String fishFileSha256) {}

    /** The stored things behind a run on a platform. */
    public record RunReference(
            UUID id,
            UUID studyId,
            int studyVersion,
            @Nullable GaugeId gauge,
            @Nullable Integer gaugeRevision,
            @Nullable UUID surveyId) {}

    /** The same result as part of a run on a platform. */
    public StudyResult withRun(RunReference reference) {
        return with(scenarios, warnings, reference);
    }

    StudyResult with(
            @Nullable Map<String, ScenarioResult> outcomes,
            List<String> allWarnings,
            @Nullable RunReference reference) {
        return new StudyResult(
                name,
                flow,
                growth,
                catchCurve,
                recruitment,
                population,
                projection,
                outcomes,
                allWarnings,
                provenance,
                reference);
    }
}

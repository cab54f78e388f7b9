package io.tailwater.gateway.run;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.FitInputs;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.GrowthFit;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.stats.SubsetSearch;
import io.tailwater.study.SavedParameters;
import io.tailwater.study.StudyResult;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study with numbers in place of all that was fitted, so that it runs without its survey or saved fits. */
public final class ParameterCopy {
    private final PortableStudy study;
    private final FitInputs inputs;
    private final StudyResult result;

    private ParameterCopy(FitInputs inputs, StudyResult result) {
        this.study = new PortableStudy(inputs.study());
        this.inputs = inputs;
        this.result = result;
    }

    /** The study file of a run, under another name and, if it has flows, on this gauge. */
    public static SourceFile of(
            FitInputs inputs, StudyResult result, String name, @Nullable GaugeId gauge, String owner) {
        if (result.population() == null) {
            throw new InputException(
                    "The study has no population, so there is nothing to copy. Its fits are in its result.");
        }
        ParameterCopy copy = new ParameterCopy(inputs, result);
        copy.study.rename(name);
        copy.fixPopulation();
        copy.fixRecruitment();
        copy.leaveOutFiles(gauge);
        return SourceFile.of(
                "study.yaml",
                "# The parameters of run " + inputs.run().id() + " of " + Wording.printable(owner)
                        + ", taken as known: their uncertainty is not carried over.\n" + copy.study.text());
    }

    private void fixPopulation() {
        GrowthFit growth = result.growth();
        if (growth != null && study.says("fit", "population", "growth")) {
            study.set("population", "growth", SavedParameters.of(growth.curve()));
        }
        CatchCurve curve = result.catchCurve();
        if (curve != null && study.says("fit", "population", "survival")) {
            study.set("population", "survival", curve.annualSurvival());
        }
        for (String key : List.of("growth", "survival", "fecundity", "weight")) {
            study.text("population", key, "from")
                    .map(inputs.attachments()::get)
                    .ifPresent(saved -> study.set("population", key, SavedParameters.of(key, saved)));
        }
    }

    private void fixRecruitment() {
        StudyResult.RecruitmentResult recruitment = result.recruitment();
        if (recruitment == null || recruitment.yearClasses() == null || result.flow() == null) {
            return;
        }
        // Fitted slopes act relative to the flows of their own year classes. Without those, the baseline would shift.
        List<Integer> years = recruitment.yearClasses().stream()
                .map(StudyResult.YearClass::waterYear)
                .distinct()
                .toList();
        Map<String, List<Double>> reference = new TreeMap<>();
        for (String term : recruitment.effects().keySet()) {
            String metric = SubsetSearch.candidateOf(term);
            reference.put(metric, result.flow().in(metric, years));
        }
        study.remove("recruitment");
        if (!reference.isEmpty()) {
            study.set("recruitment", "effects", recruitment.effects());
            study.set("recruitment", "reference", reference);
        }
        recruitment.modelInUse().ifPresent(model -> {
            for (String[] path : List.of(
                    new String[] {"dynamics", "recruitment_noise"},
                    new String[] {"dynamics", "recruitment_noise", "sd"})) {
                if (study.says("fit", path)) {
                    study.replace(model.sigma(), path);
                }
            }
        });
    }

    private void leaveOutFiles(@Nullable GaugeId gauge) {
        if (study.says("survey", "projection", "start")) {
            study.set(
                    "projection",
                    "start",
                    study.text("fish", "survey_year").map(Integer::valueOf).orElse(null));
        }
        Stream.of("fish", "uncertainty", "sweeps", "prescription").forEach(study::remove);
        study.removeEntriesWith("scenarios", "hydrograph");
        if (gauge != null && result.flow() != null) {
            Stream.of("file", "unit", "series").forEach(key -> study.set("flow", key, null));
            study.set("flow", "gauge", gauge.value());
        }
    }
}

package io.tailwater.study;

import java.util.function.Consumer;

/** The {@code population} part of a study: a life history whose growth and survival may be fitted, or a ready matrix. */
sealed interface PopulationSection permits ReadyMatrixSection, LifeHistorySection {
    static PopulationSection read(YamlNode population) {
        population.allow(
                "growth", "survival", "first_year_survival", "fecundity", "size_classes", "mature_from", "matrix");
        return population.get("matrix").isPresent()
                ? new ReadyMatrixSection(population)
                : new LifeHistorySection(population);
    }

    /** Settles the parameters, drawing on the survey's fits for those that are to be fitted. */
    Population build(SurveyFits fits, Consumer<String> warnings);
}

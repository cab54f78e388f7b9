package io.tailwater.study.internal.population;

import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.keys.PopulationKeys;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.function.Consumer;

/** The {@code population} part of a study: a life history whose growth and survival may be fitted, or ready matrices. */
public sealed interface PopulationSection permits ReadyMatrixSection, LifeHistorySection {

    static PopulationSection read(YamlNode population, boolean foldsAgeZero) {

        if (!population.has(PopulationKeys.MATRICES)) {
            population
                    .get(PopulationKeys.PROBABILITIES)
                    .forbid("probabilities belong to a list of matrices, and there is none.");
        }
        return population.has(PopulationKeys.MATRIX) || population.has(PopulationKeys.MATRICES)
                ? new ReadyMatrixSection(population)
                : new LifeHistorySection(population, foldsAgeZero);
    }

    /** Settles the parameters, drawing on the survey and on saved fits for those that are not given. */
    Population build(Evidence evidence, Consumer<String> warnings);
}

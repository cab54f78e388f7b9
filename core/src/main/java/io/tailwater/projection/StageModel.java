package io.tailwater.projection;

import io.tailwater.demography.PopulationMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The matrix that is projected, split so that flow can act on recruitment alone.
 *
 * @param recruits what one fish of each stage adds to the first stage by breeding
 * @param transitions all other entries
 */
public record StageModel(List<Double> recruits, PopulationMatrix transitions) {
    public StageModel {
        recruits = List.copyOf(recruits);
        if (recruits.size() != transitions.size()) {
            throw new IllegalArgumentException("There must be one number of recruits for each stage");
        }
    }

    /** A matrix as it stands, with its top row as recruitment. */
    public static StageModel unfolded(PopulationMatrix matrix) {
        double[][] transitions = matrix.toArray();
        Arrays.fill(transitions[0], 0);
        return new StageModel(matrix.rows().get(0), PopulationMatrix.of(transitions));
    }

    /** Folds age 0 away: fertility x first-year survival enters the second class directly; Sakaris (2006), table 4. */
    public static StageModel folded(PopulationMatrix matrix) {
        List<List<Double>> older =
                matrix.rows().stream().map(row -> row.subList(1, matrix.size())).toList();
        return new StageModel(
                older.get(0).stream().map(eggs -> eggs * matrix.get(1, 0)).toList(),
                new PopulationMatrix(older.subList(1, matrix.size())));
    }

    public int stages() {
        return recruits.size();
    }

    /** Recruitment and transitions together. */
    public PopulationMatrix whole() {
        double[][] entries = transitions.toArray();
        Arrays.setAll(entries[0], stage -> entries[0][stage] + recruits.get(stage));
        return PopulationMatrix.of(entries);
    }
}

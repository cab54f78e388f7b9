package io.tailwater.study;

import io.tailwater.Wording;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.projection.StageModel;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A population given as its projection matrix. */
final class ReadyMatrixSection implements PopulationSection {
    /** How far past 1 the rounded entries of a printed matrix may sum. */
    private static final double ROUNDING = 0.005;

    private final YamlNode node;
    private final PopulationMatrix matrix;

    ReadyMatrixSection(YamlNode population) {
        population.entries().forEach((key, value) -> {
            if (!key.equals("matrix")) {
                value.forbid("a ready matrix leaves nothing for this key to set. Give one or the other.");
            }
        });
        node = population.get("matrix");
        if (!node.isList() || !node.items().stream().allMatch(YamlNode::isList)) {
            throw node.expected("a list of rows, such as [[0, 2], [0.3, 0.5]]");
        }
        matrix = node.blame(() -> new PopulationMatrix(node.items().stream()
                .map(row -> row.items().stream().map(YamlNode::number).toList())
                .toList()));
    }

    @Override
    public Population build(SurveyFits fits, Consumer<String> warnings) {
        List<String> stages = IntStream.rangeClosed(1, matrix.size())
                .mapToObj(String::valueOf)
                .toList();
        checkSurvival(warnings);
        EigenAnalysis eigen = node.blame(() -> EigenAnalysis.of(matrix));
        return new Population(
                StudyResult.PopulationResult.of(stages, matrix, null, eigen), StageModel.unfolded(matrix), null);
    }

    /** Where fish only stay or move up one stage, a column under the first row is plainly a survival. */
    private void checkSurvival(Consumer<String> warnings) {
        boolean onlyStayOrMoveUp = IntStream.range(1, matrix.size())
                .allMatch(to -> IntStream.range(0, matrix.size())
                        .allMatch(from -> from == to || from == to - 1 || matrix.get(to, from) == 0));
        for (int stage = 0; stage < matrix.size(); stage++) {
            double survival = matrix.belowFirstRow(stage);
            String fault = (stage + 1) + " of the matrix sums to " + Wording.number(survival)
                    + " below the first row, which is a survival above 1";
            if (onlyStayOrMoveUp && survival > 1 + ROUNDING) {
                throw node.error("column " + fault + ". Fertilities belong in the first row.");
            } else if (survival > 1 + 1e-9) {
                warnings.accept("Column " + fault + " unless the stage also breeds into later stages.");
            }
        }
    }
}

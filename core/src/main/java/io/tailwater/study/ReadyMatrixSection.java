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
        for (int stage = 0; stage < matrix.size(); stage++) {
            if (matrix.belowFirstRow(stage) > 1 + 1e-9) {
                warnings.accept("Column " + (stage + 1) + " of the matrix sums to "
                        + Wording.number(matrix.belowFirstRow(stage)) + " below the first row. That is a survival above"
                        + " 1, unless the stage also breeds into later stages.");
            }
        }
        EigenAnalysis eigen = node.blame(() -> EigenAnalysis.of(matrix));
        return new Population(
                StudyResult.PopulationResult.of(stages, matrix, null, eigen), StageModel.unfolded(matrix), null);
    }
}

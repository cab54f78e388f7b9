package io.tailwater.workbench.internal.matrix;

import io.tailwater.demography.LabeledMatrix;
import io.tailwater.demography.Ltre;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import java.util.List;

/** {@code ltre}: why two matrices differ in lambda. */
final class LtreAnalysis {
    private static final Setting<String> TREATMENT = Setting.file(
                    "file", "The matrix of the treatment: the regulated river, say, or the dry year.")
            .required();
    private static final Setting<String> REFERENCE =
            Setting.file("reference", "The matrix to compare it with.").required();

    static final Analysis ANALYSIS = new Analysis(
            "ltre",
            Topic.RARE_SPECIES,
            "Compare two matrices (LTRE)",
            "How much of the difference in lambda between two matrices comes from each entry.",
            List.of(TREATMENT, REFERENCE, MatrixFileAnalysis.EMPTY_AS_ZERO),
            LtreAnalysis::compute);

    private LtreAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        LabeledMatrix treatment = MatrixFileAnalysis.read(inputs, TREATMENT);
        LabeledMatrix reference = MatrixFileAnalysis.read(inputs, REFERENCE);
        Ltre result = Ltre.of(treatment.matrix(), reference.matrix(), treatment.stages());
        if (!treatment.stages().equals(reference.stages())) {
            inputs.warn("The two files name their stages differently. They were matched by position.");
        }
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Exhibit> exhibits(Ltre result) {
        String title = "Contributions to the difference in lambda";
        return List.of(
                new Remark("Lambda is " + Figures.fixed(result.lambdaTreatment(), 4) + " under the treatment and "
                        + Figures.fixed(result.lambdaReference(), 4) + " in the reference. The contributions sum to "
                        + Figures.fixed(result.sumContributions(), 4) + ", and none is larger than that "
                        + MatrixExhibits.greatest(result.stages(), result.contributions()) + "."),
                MatrixExhibits.sheet(title, result.stages(), result.contributions()),
                Chart.heatMap(title, "stage", result.stages(), result.contributions()));
    }
}

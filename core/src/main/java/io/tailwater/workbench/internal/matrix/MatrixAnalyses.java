package io.tailwater.workbench.internal.matrix;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses of life tables and projection matrices. */
public final class MatrixAnalyses {
    private MatrixAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                LifeTableAnalysis.ANALYSIS,
                LeslieAnalysis.ANALYSIS,
                ViabilityAnalysis.ANALYSIS,
                MatrixFileAnalysis.ANALYSIS,
                LtreAnalysis.ANALYSIS);
    }
}

package io.tailwater.workbench.internal.growth;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses of growth. */
public final class GrowthAnalyses {
    private GrowthAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                CurveAnalysis.growth(),
                CurveAnalysis.weightLength(),
                CurveAnalysis.fecundity(),
                CompareMeansAnalysis.analysis(),
                CompareLinesAnalysis.analysis());
    }
}

package io.tailwater.workbench.internal.abundance;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses that estimate how many fish there are. */
public final class AbundanceAnalyses {
    private AbundanceAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                MarkRecaptureAnalysis.ANALYSIS,
                SchnabelAnalysis.ANALYSIS,
                RemovalAnalysis.ANALYSIS,
                DepletionAnalysis.ANALYSIS,
                DensityAnalysis.ANALYSIS);
    }
}

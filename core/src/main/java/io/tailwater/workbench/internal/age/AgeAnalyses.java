package io.tailwater.workbench.internal.age;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses of ages and their readers. */
public final class AgeAnalyses {
    private AgeAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                AgeConsensusAnalysis.analysis(),
                AgePrecisionAnalysis.analysis(),
                AgeKeyAnalysis.analysis(),
                AgeClassesAnalysis.analysis());
    }
}

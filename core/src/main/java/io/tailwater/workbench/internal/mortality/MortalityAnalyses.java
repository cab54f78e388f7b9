package io.tailwater.workbench.internal.mortality;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses of mortality and recruitment. */
public final class MortalityAnalyses {
    private MortalityAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                CatchCurveAnalysis.ANALYSIS,
                ChapmanRobsonAnalysis.ANALYSIS,
                LengthCatchCurveAnalysis.ANALYSIS,
                NaturalMortalityAnalysis.ANALYSIS,
                RecruitmentAnalysis.ANALYSIS,
                StockRecruitAnalysis.ANALYSIS);
    }
}

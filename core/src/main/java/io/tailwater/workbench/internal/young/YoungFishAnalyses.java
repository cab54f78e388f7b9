package io.tailwater.workbench.internal.young;

import io.tailwater.workbench.Analysis;
import java.util.List;

/** The analyses of age-0 fish. */
public final class YoungFishAnalyses {
    private YoungFishAnalyses() {}

    public static List<Analysis> all() {
        return List.of(
                DailyRingsAnalysis.analysis(),
                HatchAnalysis.analysis(),
                YoungSitesAnalysis.analysis(),
                YoungGrowthAnalysis.analysis());
    }
}

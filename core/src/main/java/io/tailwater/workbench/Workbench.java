package io.tailwater.workbench;

import io.tailwater.workbench.internal.abundance.AbundanceAnalyses;
import io.tailwater.workbench.internal.age.AgeAnalyses;
import io.tailwater.workbench.internal.fishery.FisheryAnalyses;
import io.tailwater.workbench.internal.growth.GrowthAnalyses;
import io.tailwater.workbench.internal.matrix.MatrixAnalyses;
import io.tailwater.workbench.internal.mortality.MortalityAnalyses;
import io.tailwater.workbench.internal.young.YoungFishAnalyses;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every analysis. */
public final class Workbench {
    private static final List<Analysis> ALL = Stream.of(
                    List.of(InspectAnalysis.declare()),
                    GrowthAnalyses.all(),
                    AgeAnalyses.all(),
                    MortalityAnalyses.all(),
                    FisheryAnalyses.all(),
                    AbundanceAnalyses.all(),
                    MatrixAnalyses.all(),
                    YoungFishAnalyses.all())
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Analysis::topic))
            .toList();

    private Workbench() {}

    public static List<Analysis> analyses() {
        return ALL;
    }

    /** The analysis of this {@link Analysis#name()}. */
    public static Optional<Analysis> find(String name) {
        return ALL.stream().filter(analysis -> analysis.name().equals(name)).findFirst();
    }
}

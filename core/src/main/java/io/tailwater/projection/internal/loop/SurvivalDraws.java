package io.tailwater.projection.internal.loop;

import io.tailwater.projection.Scenario;
import io.tailwater.projection.internal.draws.Streams;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.kernel.StageScaler;
import io.tailwater.projection.internal.population.LaneMatrices;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies a scenario's changes of survival to a block. A factor scales staying, moving and fertility alike, so it is
 * applied to the stage's fish before the matrix is.
 */
final class SurvivalDraws {
    /** A factor that is drawn by itself, and held to the {@code cap} at which its stage's survival reaches 1. */
    private record Capped(StageScaler.Factor factor, double cap) {}

    private final List<Capped> capped = new ArrayList<>();
    private final StageScaler others;
    private final double[] factors;

    SurvivalDraws(PopulationPlan plan, Streams streams, Kernel kernel) {
        List<StageScaler.Factor> free = new ArrayList<>();
        for (Scenario.SurvivalChange change : plan.scenario().survival()) {
            StageScaler.Factor factor = new StageScaler.Factor(
                    change.stage(),
                    1 + change.low(),
                    1 + change.high(),
                    streams.spread(Streams.survival(change.stage())));
            double cap = 1 / LaneMatrices.survivalOf(plan.model(), change.stage());
            boolean isAlone = plan.scenario().survival().stream()
                            .filter(other -> other.stage() == change.stage())
                            .count()
                    == 1;
            if (factor.high() > cap || !isAlone) {
                capped.add(new Capped(factor, cap));
            } else {
                free.add(factor);
            }
        }
        factors = kernel.newLanes();
        others = kernel.scaler(free);
    }

    void apply(double[][] fish) {
        others.scale(fish);
        for (int i = 0; i < capped.size(); i++) {
            StageScaler.Factor factor = capped.get(i).factor();
            factor.stream().uniform(factor.low(), factor.high(), factors);
            cap(capped.get(i).cap());
            Lanes.multiply(fish[factor.stage()], factors);
        }
    }

    private void cap(double greatest) {
        for (int lane = 0; lane < factors.length; lane++) {
            factors[lane] = Math.min(factors[lane], greatest);
        }
    }
}

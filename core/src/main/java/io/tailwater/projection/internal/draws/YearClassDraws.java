package io.tailwater.projection.internal.draws;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.Dynamics;
import io.tailwater.projection.FlowEffects;
import io.tailwater.projection.Uncertainty;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Each lane's multiplier of recruitment in a year: the effects of flow, which may be uncertain, and noise. */
public final class YearClassDraws {
    private static final int LANES = Kernel.LANES;

    private final Kernel kernel;
    private final FlowDraws flows;
    private final Map<String, double[]> slopes = new TreeMap<>();
    private final double[] logReference;
    private final List<Uncertainty.Rival> rivals;
    private final double[] cumulativeWeights;
    private final @Nullable MeanFlowEffect meanEffect;
    private final Draws modelStream;

    private final Dynamics.@Nullable Noise noise;
    private final Draws noiseStream;
    private final double[] noiseSd;
    /** The standard normal series behind the noise. */
    private final double[] deviations = new double[LANES];

    private final double[] shocks = new double[LANES];
    private boolean isFirstYear;

    public YearClassDraws(FlowEffects effects, Dynamics dynamics, FlowDraws flows, Streams streams, Kernel kernel) {
        this.kernel = kernel;
        this.flows = flows;
        effects.slopes().forEach((term, slope) -> slopes.put(term, Lanes.filled(slope)));
        logReference = Lanes.filled(effects.logReference());
        Uncertainty uncertainty = dynamics.uncertainty();
        rivals = uncertainty == null ? List.of() : uncertainty.models();
        meanEffect =
                uncertainty == null || rivals.isEmpty() ? null : new MeanFlowEffect(uncertainty.reference(), kernel);
        cumulativeWeights = new double[rivals.size()];
        for (int i = 0; i < rivals.size(); i++) {
            cumulativeWeights[i] =
                    (i == 0 ? 0 : cumulativeWeights[i - 1]) + rivals.get(i).weight();
            rivals.get(i).terms().forEach(term -> slopes.computeIfAbsent(term, name -> new double[LANES]));
        }
        modelStream = streams.of("recruitment model");
        noise = dynamics.noise();
        noiseStream = streams.of("recruitment noise");
        noiseSd = Lanes.filled(noise == null ? 0 : noise.sd());
    }

    public void startBlock() {
        isFirstYear = true;
        if (meanEffect == null) {
            return;
        }
        slopes.values().forEach(lanes -> Arrays.fill(lanes, 0));
        double[] drawn = new double[slopes.size()];
        for (int lane = 0; lane < LANES; lane += 2) {
            Uncertainty.Rival model = rivals.get(ParameterDraws.firstAbove(cumulativeWeights, modelStream.uniform()));
            double widening = ParameterDraws.draw(model.slopes(), modelStream, drawn);
            for (int i = 0; i < model.terms().size(); i++) {
                requireNonNull(slopes.get(model.terms().get(i)))[lane] = drawn[i];
            }
            if (noise != null && noise.fitted()) {
                noiseSd[lane] = model.sigma() * widening;
            }
        }
        slopes.values().forEach(ParameterDraws::copyWithinCouples);
        ParameterDraws.copyWithinCouples(noiseSd);
        meanEffect.logOf(slopes, logReference);
    }

    /** Fills the multipliers from the flows that were last drawn or, without {@code flowEffects}, from noise alone. */
    public void draw(boolean flowEffects, double[] multipliers) {
        Arrays.fill(multipliers, 0);
        if (flowEffects) {
            Lanes.addScaled(multipliers, -1, logReference);
            slopes.forEach((term, slope) -> Lanes.addProduct(multipliers, slope, flows.of(term)));
        }
        if (noise != null) {
            double kept = isFirstYear ? 0 : noise.autocorrelation();
            noiseStream.normal(0, Math.sqrt(1 - kept * kept), shocks);
            for (int lane = 0; lane < LANES; lane++) {
                deviations[lane] = kept * deviations[lane] + shocks[lane];
                multipliers[lane] += noiseSd[lane] * (deviations[lane] - noiseSd[lane] / 2);
            }
        }
        isFirstYear = false;
        kernel.exp(multipliers);
    }
}

package io.tailwater.projection.internal.kernel;

import java.util.List;

/** Multiplies some stages by uniform factors, drawn anew each year. */
public interface StageScaler {
    /** A stage's factor. No other factor has its stage or its stream. */
    record Factor(int stage, double low, double high, LaneDraws stream) {
        void scale(double[][] fish) {
            stream.scaleByUniform(low, high, fish[stage]);
        }
    }

    void scale(double[][] fish);

    /** Draws one stream after another. */
    static StageScaler plain(List<Factor> factors) {
        Factor[] each = factors.toArray(Factor[]::new);
        return fish -> {
            for (Factor factor : each) {
                factor.scale(fish);
            }
        };
    }
}

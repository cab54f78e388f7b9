package io.tailwater.projection;

import java.util.List;

/** Multiplies some stages of a block by uniform factors, drawn anew each year. */
interface Scaler {
    /** A stage's factor. No other factor has its stage or its stream. */
    record Factor(int stage, double low, double high, Draws stream) {}

    void scale(double[][] fish);

    /** Draws one stream after another. */
    static Scaler plain(List<Factor> factors) {
        Factor[] each = factors.toArray(Factor[]::new);
        double[] scratch = new double[Kernel.LANES];
        return fish -> {
            for (Factor factor : each) {
                factor.stream().scaleByUniform(factor.low(), factor.high(), scratch, fish[factor.stage()]);
            }
        };
    }
}

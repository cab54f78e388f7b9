package io.tailwater.projection.internal.kernel;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The whole layers of Commons RNG's ziggurat (McFarland 2016), which a draw's low byte chooses among. Within one, a normal
 * value is the draw times the layer's width. One draw in 85 falls on the edge instead, and is left to the library.
 */
final class Ziggurat {
    static final int LAYER_BITS = 0xff;
    static final int LAYERS = 253;
    /** Found by giving its sampler a draw of each layer that rounds to 2^62. Those past the layers are 0. */
    static final double[] WIDTHS = new double[LAYER_BITS + 1];

    static {
        for (int layer = 0; layer < LAYERS; layer++) {
            long draw = (1L << 62) + layer;
            WIDTHS[layer] = ZigguratSampler.NormalizedGaussian.of(() -> draw).sample() * 0x1p-62;
        }
    }

    private Ziggurat() {}

    static int layer(long draw) {
        return (int) draw & LAYER_BITS;
    }
}

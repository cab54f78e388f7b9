package io.tailwater.projection.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }

    @Test
    void theStreamsAreThoseOfCommonsRng() {
        SplitMix64 state = new SplitMix64(mix(mix(mix(5) + 3) + 'x'));
        XoRoShiRo128PlusPlus library = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(library);
        Draws draws = new Draws(5, "x");
        draws.startBlock(3);
        double[] lanes = new double[Kernel.LANES];
        double[] expected = new double[Kernel.LANES];
        for (int year = 0; year < 2000; year++) {
            draws.normal(3, 2, lanes);
            Arrays.setAll(expected, lane -> 3 + 2 * gaussian.sample());
            assertThat(Arrays.equals(lanes, expected)).isTrue();
            assertThat(draws.next()).isEqualTo(library.nextLong());
        }
    }
}

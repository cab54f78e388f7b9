package io.tailwater.study.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.stats.Estimate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms. */
class GaussianTest {
    private static final Gaussian.Sum FIRST = Gaussian.Sum.NONE.plus(0, 1);
    private static final Gaussian.Sum SECOND = Gaussian.Sum.NONE.plus(1, 1);

    @Test
    void aRandomWalkSeenWithEqualNoiseSettlesAtTheGoldenRatio() {
        Gaussian state = new Gaussian(1);
        for (int year = 0; year < 40; year++) {
            state.set(0, state.linear(FIRST), 1);
            state.observe(state.linear(FIRST), 1, 3);
        }
        assertThat(state.covariance[0][0]).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-12));
        assertThat(state.mean[0]).isCloseTo(3, within(1e-12));
    }

    @Test
    void aNormalSeenToBeUnderItsMeanIsAHalfNormal() {
        Gaussian state = new Gaussian(1);
        state.reset(0, 0, 1);

        assertThat(state.observeUnder(state.linear(FIRST), 0, 0)).isCloseTo(Math.log(0.5), within(1e-12));
        assertThat(state.mean[0]).isCloseTo(-Math.sqrt(2 / Math.PI), within(1e-12));
        assertThat(state.covariance[0][0]).isCloseTo(1 - 2 / Math.PI, within(1e-12));
    }

    @Test
    void statesThatAreSetAtOnceAllTakeTheOldValues() {
        Gaussian state = new Gaussian(3);
        state.reset(0, 1, 4);
        state.reset(1, 2, 9);
        state.set(2, state.linear(FIRST), 0);
        state.set(0, List.of(state.linear(FIRST.plus(1, 1)), state.linear(SECOND.plus(0, -1))));

        assertThat(state.mean).containsExactly(3, 1, 1);
        assertThat(state.covariance).isDeepEqualTo(new double[][] {{13, 5, 4}, {5, 13, -4}, {4, -4, 4}});
    }

    @Test
    void aMixtureOfOneNormalHasItsLimits() {
        Estimate estimate =
                new Mixture(Stream.of(new Mixture.Part(-800, 5, 4), new Mixture.Part(-900, 50, 1))).estimate();

        assertThat(estimate.upper()).isCloseTo(5 + 2 * 1.959964, within(1e-4));
        assertThat(estimate.se()).isCloseTo(2, within(1e-12));
    }
}

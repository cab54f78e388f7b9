package io.tailwater.projection.internal.draws;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.projection.Distribution;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemographicChanceTest {
    private static final int SHARES = 4000;

    /** The greatest gap between the distribution and the counts that evenly spaced luck gives. */
    private static double gap(IntegerDistribution exact, DoubleBinaryOperator count) {
        double[] normal = Quantiles.of(new Distribution.Normal(0, 1), SHARES);
        double[] counts = IntStream.range(0, SHARES)
                .mapToDouble(i -> count.applyAsDouble((i + 0.5) / SHARES, normal[i]))
                .toArray();
        assertThat(counts).isSorted();
        return IntStream.range(0, SHARES)
                .filter(i -> i == SHARES - 1 || counts[i + 1] > counts[i])
                .mapToDouble(i -> Math.abs((i + 1.0) / SHARES - exact.cumulativeProbability((int) counts[i])))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1,0.3", "12,0.9", "79,0.5", "81,0.5", "1000,0.039", "1000,0.041", "5000,0.97", "1000000,0.000001"})
    void survivorsAreBinomial(int fish, double chance) {
        assertThat(gap(
                        new BinomialDistribution(fish, chance),
                        (u, z) -> DemographicChance.binomial(fish, chance, u, z)))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 2, 39.9, 40, 700})
    void birthsArePoisson(double mean) {
        assertThat(gap(new PoissonDistribution(mean), (u, z) -> DemographicChance.poisson(mean, u, z)))
                .isLessThan(0.001);
    }
}

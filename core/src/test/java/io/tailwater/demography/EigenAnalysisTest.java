package io.tailwater.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenAnalysisTest {
    private static EigenAnalysis of(double[][] entries) {
        return EigenAnalysis.of(PopulationMatrix.of(entries));
    }

    @Test
    void anyMatrixSatisfiesTheEigenEquations() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int size = random.nextInt(1, 14);
            double density = random.nextDouble();
            double[][] a = new double[size][size];
            for (double[] row : a) {
                Arrays.setAll(row, j -> random.nextDouble() < density ? Math.exp(2 * random.nextGaussian()) : 0);
            }
            a[0][0] += 0.1;
            EigenAnalysis eigen = of(a);
            for (int i = 0; i < size; i++) {
                double right = 0;
                double left = 0;
                for (int j = 0; j < size; j++) {
                    right += a[i][j] * eigen.stableStage().get(j);
                    left += a[j][i] * eigen.reproductiveValue().get(j);
                }
                assertThat(right / eigen.lambda()).isCloseTo(eigen.stableStage().get(i), within(1e-9));
                assertThat(left / eigen.lambda())
                        .isCloseTo(eigen.reproductiveValue().get(i), within(1e-9));
            }
            assertThat(eigen.elasticity().stream().flatMap(List::stream).reduce(0.0, Double::sum))
                    .isCloseTo(1, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8, 12, 30, 64, 200})
    void aFishThatBreedsOnceGrowsAtTheRootOfItsLifetimeOutput(int ages) {
        double[][] leslie = new double[ages][ages];
        IntStream.range(1, ages).forEach(age -> leslie[age][age - 1] = age == 1 ? 1e-5 : 0.9);
        leslie[0][ages - 1] = 3e6;
        EigenAnalysis eigen = of(leslie);
        assertThat(eigen.lambda()).isCloseTo(Math.pow(30 * Math.pow(0.9, ages - 2), 1.0 / ages), within(1e-11));
        assertThat(eigen.elasticity().get(0).get(ages - 1)).isCloseTo(1.0 / ages, within(1e-8));
    }

    @Test
    void aRepeatedLambdaIsExactAndHasNoSensitivities() {
        EigenAnalysis eigen = of(new double[][] {{0.5, 0, 0}, {0.3, 0.5, 0}, {0, 0.3, 0.5}});
        assertThat(eigen.lambda()).isEqualTo(0.5);
        assertThat(eigen.stableStage().get(2)).isCloseTo(1, within(1e-6));
        assertThat(eigen.sensitivity().get(0).get(0)).isNaN();
    }

    @Test
    void aMatrixWithNoLoopIsRefused() {
        assertThatThrownBy(() -> of(new double[][] {{0, 0}, {0.5, 0}})).hasMessageContaining("lambda is 0");
    }

    @Test
    void solvedFirstYearSurvivalGivesLambdaOneForAnyLifeHistory() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            VonBertalanffy growth =
                    new VonBertalanffy(random.nextDouble(600, 1500), random.nextDouble(0.05, 0.4), -0.5);
            SizeClasses classes = SizeClasses.ofWidth(random.nextDouble(30, 150), growth);
            LifeHistory life = new LifeHistory(
                    growth, random.nextDouble(0.6, 0.95), new Fecundity(-4, 2.9), classes, classes.lowerMm(2));
            assertThat(EigenAnalysis.of(life.matrix(life.stationaryFirstYearSurvival()))
                            .lambda())
                    .isCloseTo(1, within(1e-10));
        }
    }
}

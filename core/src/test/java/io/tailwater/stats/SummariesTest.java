package io.tailwater.stats;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.TestFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

/** Seeded properties of the two mergeable summaries. */
class SummariesTest {
    private static final double[] SHARES = {0, 0.025, 0.3, 0.5, 0.975, 1};

    @Test
    void anExactSumAgreesWithBigDecimalInAnyGrouping() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            BigDecimal expected = BigDecimal.ZERO;
            ExactSum[] parts = {new ExactSum(), new ExactSum()};
            int centre = random.nextInt(-1070, 950);
            for (int i = 0; i < 50; i++) {
                double term = Math.scalb(random.nextGaussian(), centre + random.nextInt(60));
                expected = expected.add(new BigDecimal(term));
                parts[random.nextInt(2)].add(term);
            }
            parts[0].merge(parts[1]);
            assertThat(parts[0].dividedBy(1)).isEqualTo(expected.doubleValue());
        }
    }

    @Test
    void anExactSumKeepsWhatRoundingWouldLose() {
        ExactSum sum = new ExactSum();
        DoubleStream.of(1e300, 3, -1e300).forEach(sum::add);
        assertThat(sum.dividedBy(2)).isEqualTo(1.5);
    }

    @Test
    void percentilesAreWithinHalfAPercentOfTheSortedValues() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            double spread = random.nextDouble(0.001, 1.3);
            double[] values = random.doubles(random.nextInt(1, 2000))
                    .map(u -> u < 0.02
                            ? 0
                            : 1e4 * Math.exp(spread * (u < 0.5 ? Math.floor(8 * u) : random.nextGaussian())))
                    .toArray();
            LogHistogram histogram = new LogHistogram(7 + trial % 2, 4096);
            Arrays.stream(values).forEach(histogram::add);
            assertThat(histogram.isPrecise()).isTrue();
            assertThat(histogram.quantile(0)).isEqualTo(StatUtils.min(values));
            assertThat(histogram.quantile(1)).isEqualTo(StatUtils.max(values));
            for (double share : new double[] {0.025, 0.3, 0.5, 0.975}) {
                double exact = new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(values, 100 * share);
                TestFiles.assertClose(histogram.quantile(share), exact, 0.005);
            }
        }
    }

    @Test
    void histogramsMergeToTheSameDigitsEvenWhenBinsAreJoined() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            LogHistogram whole = new LogHistogram(8, 2048);
            LogHistogram merged = new LogHistogram(8, 2048);
            for (int part = 0; part < 5; part++) {
                LogHistogram piece = new LogHistogram(8, 2048);
                double spread = Math.exp(random.nextDouble(-3, 5.5));
                for (int i = random.nextInt(200); i >= 0; i--) {
                    double value = Math.exp(spread * random.nextGaussian());
                    whole.add(value);
                    piece.add(value);
                }
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                piece.writeTo(new DataOutputStream(bytes));
                merged.merge(LogHistogram.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))));
            }
            assertThat(Arrays.stream(SHARES).map(merged::quantile).toArray())
                    .isEqualTo(Arrays.stream(SHARES).map(whole::quantile).toArray());
        }
    }
}

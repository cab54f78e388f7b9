package io.tailwater.service.demography.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.study.Calibration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BasisTest {
    private final Basis basis = Basis.of(counts(0, 0, 0, 0, 0, 5, 8, 3, 9));

    private static List<Calibration.Survey> counts(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Calibration.Survey(2000 + i, null, values[i], null))
                .toList();
    }

    @Test
    void aSeriesWithANewYearAndACorrectionIsTheSameSeries() {
        assertThat(basis.isOf(counts(0, 0, 0, 0, 0, 5, 8, 3, 19, 4))).isTrue();
    }

    @Test
    void soIsOneThatWasEstimatedAnew() {
        assertThat(basis.isOf(counts(0, 0, 0, 0, 0, 5.1, 7.9, 3.05, 9.2))).isTrue();
    }

    @Test
    void anotherRareSpeciesIsNotThoughItsZerosAgree() {
        assertThat(basis.isOf(counts(0, 0, 0, 0, 0, 1, 2, 3, 4, 4))).isFalse();
    }
}

package io.tailwater.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.study.Calibration.Forecast;
import io.tailwater.study.Calibration.Survey;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up counts, with errors worked out from the definition. */
class ForecastScoreTest {
    private static final Forecast HUNDRED = new Forecast(2021, 1, null, 2.0, 100, 40, 250, null);

    private static ForecastScore scoreOf(double observed, double effort) {
        return ForecastScore.of(HUNDRED, List.of(new Survey(2020, 1, 25, 2.0), new Survey(2021, 1, observed, effort)))
                .orElseThrow();
    }

    @Test
    void aForecastOfTwiceTheCountErrsByLnTwo() {
        assertThat(scoreOf(50, 2).logError()).isCloseTo(0.693147, within(1e-6));
    }

    @Test
    void theEndsOfTheRangeAreWithinIt() {
        assertThat(Stream.of(39, 40, 250, 251).map(count -> scoreOf(count, 2).withinRange()))
                .containsExactly(false, true, true, false);
    }

    @Test
    void threeTimesTheEffortShouldCatchThreeTimesTheFish() {
        assertThat(scoreOf(300, 6)).isEqualTo(new ForecastScore(300, 6.0, true, 0));
        assertThat(scoreOf(100, 6).withinRange()).isFalse();
    }

    @Test
    void aZeroIsScoredWithTheLeastCountAdded() {
        // ln((100 + 25) / (0 + 25))
        assertThat(scoreOf(0, 2).logError()).isCloseTo(1.609438, within(1e-6));
    }

    @Test
    void anotherYearAgeOrGearGivesNoScore() {
        assertThat(ForecastScore.of(
                        HUNDRED,
                        List.of(
                                new Survey(2022, 1, 9, 2.0),
                                new Survey(2021, 0, 9, 2.0),
                                new Survey(2021, 1, 9, 2.0, "seine"))))
                .isEmpty();
    }
}

package io.tailwater.service.hydrology.polling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadingsTest {
    private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

    @Test
    void anOutageCostsFourQueriesForAHundredGauges() {
        assertThat(Readings.retries(HUNDRED)).hasSize(4);
        assertThat(Readings.retries(HUNDRED).flatMap(List::stream)).isEqualTo(HUNDRED);
    }

    @Test
    void aGaugeThatSpoilsItsQueryIsAloneWithinFourRetries() {
        for (int spoiler : HUNDRED) {
            List<Integer> failing = HUNDRED;
            for (int retry = 0; retry < 4; retry++) {
                failing = Readings.retries(failing)
                        .filter(group -> group.contains(spoiler))
                        .findFirst()
                        .orElseThrow();
            }
            assertThat(failing).containsExactly(spoiler);
        }
    }
}

package io.tailwater.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestRatesTest {
    @Test
    void anAgencyGetsTenSecondsAtOnceAndThenItsRate() {
        RequestRates rates = new RequestRates(5);

        assertThat(IntStream.range(0, 100).filter(i -> rates.allows("a", 0))).hasSize(50);
        assertThat(rates.allows("b", 0)).isTrue();
        assertThat(IntStream.range(0, 100).filter(i -> rates.allows("a", 2_000_000_000)))
                .hasSize(10);
    }
}

package io.tailwater.kit.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SeatsTest {
    @Test
    void oneAgencyCannotTakeTheLastSeat() {
        Seats seats = new Seats("fits", 3, Duration.ZERO);
        seats.take("a");
        seats.take("a");

        assertThatThrownBy(() -> seats.take("a")).hasMessageContaining("busy");
        seats.take("b");
        assertThatThrownBy(() -> seats.take("c")).hasMessageContaining("busy");
        seats.leave("a");
        seats.take("c");
    }
}

package io.tailwater.kit.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {
    @Test
    void oneAgencyCannotTakeTheLastPlace() {
        ConcurrencyLimit limit = new ConcurrencyLimit("fits", 3, Duration.ZERO);
        assertThreePlacesAreShared(limit::enter, limit::leave);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theFormerNameLimitsAlike() {
        Seats seats = new Seats("fits", 3, Duration.ZERO);
        assertThreePlacesAreShared(seats::take, seats::leave);
    }

    private static void assertThreePlacesAreShared(Consumer<String> enter, Consumer<String> leave) {
        enter.accept("a");
        enter.accept("a");

        assertThatThrownBy(() -> enter.accept("a")).hasMessageContaining("busy");
        enter.accept("b");
        assertThatThrownBy(() -> enter.accept("c")).hasMessageContaining("busy");
        leave.accept("a");
        enter.accept("c");
    }
}

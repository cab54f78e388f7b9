package io.tailwater.gateway.status;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** How many workers there are. */
@ApplicationScoped
public class Workforce {
    private final Readiness readiness;

    Workforce(Readiness readiness) {
        this.readiness = readiness;
    }

    /** Empty if Kafka does not answer. */
    public Optional<Integer> count() {
        return readiness.countWorkers();
    }
}

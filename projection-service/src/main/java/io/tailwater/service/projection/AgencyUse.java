package io.tailwater.service.projection;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashSet;
import java.util.Set;

/** The worker's time by agency. Only the first agencies that it serves are named, so that the series stay bounded. */
final class AgencyUse {
    static final int MOST_NAMED = 100;
    static final String OTHERS = "(others)";

    private final MeterRegistry meters;
    private final Set<String> named = new HashSet<>();

    AgencyUse(MeterRegistry meters) {
        this.meters = meters;
    }

    synchronized void add(String agency, double seconds) {
        if (named.size() < MOST_NAMED) {
            named.add(agency);
        }
        meters.counter("tailwater.agency.worker.seconds", "agency", named.contains(agency) ? agency : OTHERS)
                .increment(seconds);
    }
}

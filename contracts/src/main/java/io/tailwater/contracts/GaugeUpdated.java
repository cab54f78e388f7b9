package io.tailwater.contracts;

import static java.util.Objects.requireNonNull;

import io.tailwater.hydrology.GaugeId;

/** A gauge has new or changed days. */
public record GaugeUpdated(GaugeId gauge, int revision) {
    public GaugeUpdated {
        requireNonNull(gauge, "gauge");
    }
}

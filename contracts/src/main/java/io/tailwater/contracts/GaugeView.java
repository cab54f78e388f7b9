package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import java.time.Instant;
import java.time.LocalDate;

/** A gauge's stored record, as of its latest revision. */
public record GaugeView(
        GaugeId gauge, int revision, LocalDate firstDate, LocalDate lastDate, int daysWithValue, Instant updatedAt) {}

package io.tailwater.contracts;

import io.tailwater.hydrology.MetricTable;

/** Metrics of a gauge, and the revision that they were computed from. */
public record GaugeMetrics(int revision, MetricTable table) {}

package io.tailwater.projection;

/** A quantity over the replicates. The limits are their 2.5% and 97.5% points: their spread, not the error of the mean. */
public record Range(double mean, double median, double lower, double upper) {}

package io.tailwater.study;

import io.tailwater.projection.Distribution;

/**
 * The distribution of a metric by the rule of Sakaris (2006): normal if the Shapiro-Wilk test does not reject that at
 * 5%, or else log10-normal by the same test, or else uniform over the observed range.
 *
 * @param normalP undefined if the metric never varies
 * @param log10NormalP undefined too if some value is 0 or less
 */
public record FittedDistribution(Distribution distribution, int n, double normalP, double log10NormalP) {}

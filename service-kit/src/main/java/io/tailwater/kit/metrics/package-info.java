/**
 * The rules for a service's Prometheus meters, and the sampling of metrics from its database.
 *
 * <p>May use: {@code kit.access}, {@code kit.store}.
 */
package io.tailwater.kit.metrics;

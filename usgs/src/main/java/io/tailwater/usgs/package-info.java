/**
 * The client of the USGS Water Data API, and the cache that keeps gauges on disk for runs without a platform.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.usgs;

/**
 * Holds each signed-in request to its agency's limits, before its body is read.
 *
 * <p>May use: {@code core}, {@code gateway.run}, {@code service-kit}.
 */
package io.tailwater.gateway.limit;

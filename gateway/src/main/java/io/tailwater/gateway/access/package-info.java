/**
 * API keys, and the audit log as it is merged from the three storing services.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code gateway.relay}, {@code service-kit}.
 */
package io.tailwater.gateway.access;

/**
 * Gives the gateway hydrology-service's part of the audit log.
 *
 * <p>May use: {@code contracts}, {@code service-kit}.
 */
package io.tailwater.service.hydrology.audit;

/**
 * Asks hydrology-service for flow metrics and daily discharge, on an agency's behalf.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}.
 */
package io.tailwater.service.demography.flow;

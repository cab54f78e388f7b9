/**
 * Whether the platform can serve a run: the health of its parts, the number of workers, and the lag of its topics.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}.
 */
package io.tailwater.gateway.status;

/**
 * Calls the two data services as the user, and carries files, idempotency keys and problem replies between them and the
 * public routes.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}.
 */
package io.tailwater.gateway.relay;

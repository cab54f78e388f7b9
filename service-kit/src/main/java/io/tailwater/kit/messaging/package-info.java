/**
 * Sends and receives Kafka messages without losing one: an outbox that commits with the state, and an inbox that
 * acknowledges after the commit.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code kit.access}, {@code kit.web}.
 */
package io.tailwater.kit.messaging;

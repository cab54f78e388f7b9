/**
 * What the services and the command say to each other: Kafka's topics and messages, and the requests and replies of the
 * API.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.contracts;

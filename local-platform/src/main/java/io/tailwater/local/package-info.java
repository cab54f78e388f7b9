/**
 * What {@code tailwater up} is made of: PostgreSQL, Kafka and the four services as supervised processes, with their
 * data folder, token issuer and backups.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code usgs}.
 */
package io.tailwater.local;

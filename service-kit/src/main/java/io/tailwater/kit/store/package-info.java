/**
 * Work on PostgreSQL that entities do not express: native statements, locks, maps stored as JSON, and recurring chores.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.kit.store;

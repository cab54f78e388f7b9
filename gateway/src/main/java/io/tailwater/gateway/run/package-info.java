/**
 * Takes a run from its fit to its result: cuts it into chunks, releases them to the workers by turns, and merges the
 * answers. It also serves, compares and prunes runs.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code gateway.relay}, {@code gateway.status}, {@code service-kit}.
 */
package io.tailwater.gateway.run;

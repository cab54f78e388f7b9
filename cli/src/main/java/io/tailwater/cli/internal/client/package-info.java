/**
 * Calls a platform's API, for the commands that take {@code --server} and for the examples that {@code up} runs.
 *
 * <p>May use: {@code contracts}, {@code core}.
 */
package io.tailwater.cli.internal.client;

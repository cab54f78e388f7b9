/**
 * Prints a result in the format that was asked for, and saves files whole or not at all.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.cli.internal.output;

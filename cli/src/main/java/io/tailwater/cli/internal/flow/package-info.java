/**
 * The {@code flow} commands, which check, analyze, fetch and upload daily discharge.
 *
 * <p>May use: {@code cli.internal.client}, {@code cli.internal.output}, {@code contracts}, {@code core}, {@code usgs}.
 */
package io.tailwater.cli.internal.flow;

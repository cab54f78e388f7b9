/**
 * The {@code tailwater} command, with its subcommands for studies and for the workbench's analyses.
 *
 * <p>May use: {@code cli.internal.client}, {@code cli.internal.flow}, {@code cli.internal.installation},
 * {@code cli.internal.output}, {@code contracts}, {@code core}, {@code usgs}.
 */
package io.tailwater.cli;

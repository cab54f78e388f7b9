/**
 * The commands of a local platform: {@code up}, {@code token}, {@code backup} and {@code restore}.
 *
 * <p>May use: {@code cli.internal.client}, {@code cli.internal.output}, {@code contracts}, {@code core},
 * {@code local-platform}.
 */
package io.tailwater.cli.internal.installation;

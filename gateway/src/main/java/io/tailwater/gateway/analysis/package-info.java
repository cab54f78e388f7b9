/**
 * The public routes of the workbench's analyses and of saved fits, and the formats in which their results are served.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code gateway.relay}, {@code service-kit}.
 */
package io.tailwater.gateway.analysis;

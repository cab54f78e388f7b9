/**
 * Lets one agency read and copy a study of another.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code gateway.relay}, {@code gateway.run}, {@code gateway.study},
 * {@code service-kit}.
 */
package io.tailwater.gateway.share;

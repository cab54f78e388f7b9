/**
 * What every page shares: signing in, security headers, fields and their mistakes, figures, downloads and error pages.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code gateway.relay}, {@code service-kit}.
 */
package io.tailwater.gateway.web.shell;

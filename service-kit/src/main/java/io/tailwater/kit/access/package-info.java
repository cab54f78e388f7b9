/**
 * Who is calling and for which agency: tokens, roles, trace ids, and the row-level security that keeps agencies apart.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code kit.web}.
 */
package io.tailwater.kit.access;

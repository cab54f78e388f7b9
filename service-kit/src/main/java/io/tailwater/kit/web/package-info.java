/**
 * What the services' routes share: problem replies, paging, checks of names and sizes, and the queue for heavy
 * requests.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code kit.access}, {@code kit.store}.
 */
package io.tailwater.kit.web;

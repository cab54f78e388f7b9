/**
 * A service's own part of the audit log, written in the transaction of the change that it records.
 *
 * <p>May use: {@code contracts}, {@code kit.access}.
 */
package io.tailwater.kit.audit;

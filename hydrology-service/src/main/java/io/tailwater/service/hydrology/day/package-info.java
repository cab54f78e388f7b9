/**
 * Moves days of discharge to and from SQL, for uploaded and polled records alike.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.service.hydrology.day;

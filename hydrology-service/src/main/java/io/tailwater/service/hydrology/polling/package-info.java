/**
 * Polls USGS, and keeps every revision of the records that all agencies share.
 *
 * <p>May use: {@code core}, {@code service-kit}, {@code service.hydrology.day}, {@code usgs}.
 */
package io.tailwater.service.hydrology.polling;

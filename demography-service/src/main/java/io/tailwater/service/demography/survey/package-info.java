/**
 * Stores fish tables and their versions.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}, {@code service.demography.load}.
 */
package io.tailwater.service.demography.survey;

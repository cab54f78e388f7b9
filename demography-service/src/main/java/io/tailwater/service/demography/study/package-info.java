/**
 * Stores studies and their versions, fits them and announces each fit, and refits a study when its data changes.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}, {@code service.demography.analysis},
 * {@code service.demography.flow}, {@code service.demography.forecast},
 * {@code service.demography.load}, {@code service.demography.survey}.
 */
package io.tailwater.service.demography.study;

/**
 * Runs the workbench's analyses on attached or stored data, and keeps the fits that users save.
 *
 * <p>May use: {@code contracts}, {@code core}, {@code service-kit}, {@code service.demography.flow},
 * {@code service.demography.load}, {@code service.demography.survey}.
 */
package io.tailwater.service.demography.analysis;

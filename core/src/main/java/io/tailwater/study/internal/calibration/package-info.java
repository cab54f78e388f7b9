/**
 * Reads monitoring series, fits a state-space model to them, and scores its forecasts. The dynamics are in
 * {@code StateModel} and {@code Stock}, apart from the likelihood, which is in {@code Count} and {@code FilterRun}.
 *
 * <p>May use: {@code demography}, {@code demography.internal}, {@code io.tailwater},
 * {@code projection}, {@code projection.internal.draws}, {@code projection.internal.kernel}, {@code stats},
 * {@code study}, {@code study.internal.keys}, {@code study.internal.yaml}, {@code table}.
 */
package io.tailwater.study.internal.calibration;

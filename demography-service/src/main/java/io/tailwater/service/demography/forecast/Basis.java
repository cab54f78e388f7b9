package io.tailwater.service.demography.forecast;

import io.tailwater.study.Calibration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * The last counts above 0 that a forecast was made from. A later version of a study may give the name of a series to
 * another species, site or unit, whose counts must not score it.
 */
record Basis(List<Calibration.Survey> counts) {
    private static final int MOST_COUNTS = 10;
    /** The share by which an index may move when it is estimated anew. */
    private static final double RECALCULATED = 0.05;

    static Basis of(List<Calibration.Survey> series) {
        List<Calibration.Survey> caught =
                series.stream().filter(survey -> survey.observed() > 0).toList();
        return new Basis(caught.subList(Math.max(0, caught.size() - MOST_COUNTS), caught.size()));
    }

    /** Whether a series has some of their years and ages, and about the same values for half. The others may have been corrected. */
    boolean isOf(List<Calibration.Survey> series) {
        List<Boolean> alike = counts.stream()
                .flatMap(then -> series.stream()
                        .filter(now -> now.year() == then.year() && Objects.equals(now.age(), then.age()))
                        .map(now -> Math.abs(now.observed() / then.observed() - 1) <= RECALCULATED))
                .toList();
        return !alike.isEmpty() && 2 * Collections.frequency(alike, true) >= alike.size();
    }
}

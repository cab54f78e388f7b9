package io.tailwater.service.demography.forecast;

import io.tailwater.study.Calibration;
import java.util.List;

/**
 * The last counts above 0 that a forecast was made from. A later version of a study may give the name of a series to
 * another species, site or unit, whose counts must not score it.
 */
record Basis(List<Calibration.Survey> counts) {
    private static final int MOST_COUNTS = 10;

    static Basis of(List<Calibration.Survey> series) {
        List<Calibration.Survey> caught =
                series.stream().filter(survey -> survey.observed() > 0).toList();
        return new Basis(caught.subList(Math.max(0, caught.size() - MOST_COUNTS), caught.size()));
    }

    /** Whether a series still has at least half of them. The others may have been corrected. */
    boolean isOf(List<Calibration.Survey> series) {
        return 2 * counts.stream().filter(series::contains).count() >= counts.size();
    }
}

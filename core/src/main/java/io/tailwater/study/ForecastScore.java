package io.tailwater.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a forecast fared once its survey was made. If the survey took another effort than the forecast was for, the median
 * and the range are first multiplied by the ratio of the two.
 *
 * @param effort that of the survey; null in a series without efforts
 * @param withinRange whether the count lay in the 95% range, its ends included
 * @param logError ln(median / observed), so above 0 if the forecast was too high. If either is 0, the series' least value
 *     above 0 is added to both
 */
public record ForecastScore(double observed, @Nullable Double effort, boolean withinRange, double logError) {
    /** Empty unless the series has the survey of the forecast's year, age and gear. */
    public static Optional<ForecastScore> of(Calibration.Forecast forecast, List<Calibration.Survey> series) {
        double least = series.stream()
                .mapToDouble(Calibration.Survey::observed)
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        return series.stream()
                .filter(survey -> survey.year() == forecast.year() && Objects.equals(survey.age(), forecast.age()))
                .filter(survey -> Objects.equals(survey.gear(), forecast.gear()))
                .findFirst()
                .map(survey -> of(forecast, survey, least));
    }

    private static ForecastScore of(Calibration.Forecast forecast, Calibration.Survey survey, double least) {
        Double planned = forecast.effort();
        Double spent = survey.effort();
        double scale = planned == null || spent == null ? 1 : spent / planned;
        double median = scale * forecast.median();
        double observed = survey.observed();
        double offset = median == 0 || observed == 0 ? least : 0;
        return new ForecastScore(
                observed,
                spent,
                scale * forecast.lower() <= observed && observed <= scale * forecast.upper(),
                StrictMath.log((median + offset) / (observed + offset)));
    }
}

package io.tailwater.hydrology;

import io.tailwater.hydrology.internal.Sample;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.DayNumbers;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An indicator over the years of a period.
 *
 * @param years how many of them have a value
 * @param center their median, or in a parametric analysis their mean
 * @param dispersion the range between the quartiles, or the standard deviation, over the center; for dates, over 366
 * @param least for dates, the earliest in the season that they fall in
 */
public record PeriodSummary(int years, double center, double dispersion, double least, double greatest) {
    static PeriodSummary of(Indicator indicator, double[] byYear, Center center) {
        double[] values = Sample.defined(byYear);
        if (indicator.measure() == Indicator.Measure.DATE) {
            double[] line = DayNumbers.inSeason(values);
            return new PeriodSummary(
                    values.length,
                    DayNumbers.wrapped(center.of(line)),
                    center.spread(line) / DayNumbers.YEAR,
                    DayNumbers.wrapped(StatUtils.min(line)),
                    DayNumbers.wrapped(StatUtils.max(line)));
        }
        double middle = center.of(values);
        double dispersion = middle == 0 ? Double.NaN : center.spread(values) / Math.abs(middle);
        return new PeriodSummary(values.length, middle, dispersion, StatUtils.min(values), StatUtils.max(values));
    }
}

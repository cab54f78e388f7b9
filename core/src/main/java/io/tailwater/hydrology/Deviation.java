package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.hydrology.internal.indicator.DayNumbers;
import java.util.Arrays;

/**
 * How far a summary of the later years lies from that of the earlier, and how often chance puts it as far.
 *
 * @param factor |after - before| / |before|; for the center of dates, the days between them over half a year
 * @param significanceCount IHA's: the share of reshuffles of the years between the periods with a larger factor
 * @param pValue the same with ties and the true order counted, so that an indicator with few values does not seem altered
 */
public record Deviation(
        double factor,
        double significanceCount,
        @JsonProperty("p_value") double pValue) {
    /** From the true factor and those of the reshuffles, in which an undefined one is NaN. */
    static Deviation of(double factor, double[] reshuffled) {
        double[] defined = Sample.defined(reshuffled);
        if (!Double.isFinite(factor) || defined.length == 0) {
            return new Deviation(Double.isFinite(factor) ? factor : Double.NaN, Double.NaN, Double.NaN);
        }
        double tie = RangeOfVariability.TIE * Math.max(1, factor);
        double larger = (double)
                Arrays.stream(defined).filter(each -> each > factor + tie).count();
        double asLarge = (double)
                Arrays.stream(defined).filter(each -> each >= factor - tie).count();
        return new Deviation(factor, larger / defined.length, (asLarge + 1) / (defined.length + 1));
    }

    static double ofCenters(Indicator indicator, PeriodSummary before, PeriodSummary after) {
        return indicator.measure() == Indicator.Measure.DATE
                ? Math.abs(DayNumbers.between(before.center(), after.center())) / (DayNumbers.YEAR / 2.0)
                : relative(before.center(), after.center());
    }

    static double ofDispersions(PeriodSummary before, PeriodSummary after) {
        return relative(before.dispersion(), after.dispersion());
    }

    private static double relative(double before, double after) {
        return Math.abs((after - before) / before);
    }
}

package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.tailwater.study.Calibration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Scores a series' hindcast against simpler ways to forecast it. */
final class ForecastSkill {
    private static final double SIGNIFICANT = 0.05;
    /** The t of the yearly errors past which they are said to keep to one side. */
    private static final double ONE_SIDED = 3;

    private static final double NEGLIGIBLE = 0.02;
    private static final int FEWEST_YEARS = 3;

    private final Series series;
    private final List<Calibration.Forecast> forecasts;
    private final double offset;

    private ForecastSkill(Series series, List<Calibration.Forecast> forecasts, boolean hasZeros) {
        this.series = series;
        this.forecasts = forecasts;
        offset = hasZeros ? series.leastUpTo(series.lastYear()) : 0;
    }

    /** There must be a forecast. Those without flow are of the same surveys, or there are none. */
    static Calibration.Skill of(
            Series series, List<Calibration.Forecast> forecasts, List<Calibration.Forecast> withoutFlow) {
        boolean hasZeros = series.rows().stream().anyMatch(row -> row.value() == 0)
                || Stream.concat(forecasts.stream(), withoutFlow.stream()).anyMatch(forecast -> forecast.median() == 0);
        return new ForecastSkill(series, forecasts, hasZeros).against(withoutFlow);
    }

    private Calibration.Skill against(List<Calibration.Forecast> noFlow) {
        double[] own = squaredErrors(i -> forecasts.get(i).median());
        double rmse = Math.sqrt(StatUtils.mean(own));
        Calibration.Rival last =
                rival(own, i -> earlier(i).reduce((before, after) -> after).orElseThrow());
        Calibration.Rival mean = rival(
                own,
                i -> StatUtils.geometricMean(
                                earlier(i).map(value -> value + offset).toArray())
                        - offset);
        Calibration.Rival withoutFlow =
                noFlow.isEmpty() ? null : rival(own, i -> noFlow.get(i).median());
        long inside = forecasts.stream()
                .filter(each -> observed(each) >= each.lower() && observed(each) <= each.upper())
                .count();
        boolean hasSkill = last.skill() > 0 && mean.skill() > 0;
        String summary = String.format(
                Locale.ROOT,
                "Forecast from earlier years alone, %d of %d %s lay in their 95%% ranges. The error was %.2f on the log scale, against %.2f for the last survey's value and %.2f for the long-run mean%s",
                inside,
                forecasts.size(),
                series.hasAges() ? "counts" : "surveys",
                rmse,
                last.rmse(),
                mean.rmse(),
                !hasSkill
                        ? ", so the model shows no skill."
                        : isClear(last) && isClear(mean) ? "." : ", a lead that could be luck.");
        String sentences = summary + bias() + (withoutFlow == null ? "" : " " + ofFlow(withoutFlow));
        return new Calibration.Skill(
                forecasts.size(),
                offset,
                rmse,
                (double) inside / forecasts.size(),
                last,
                mean,
                withoutFlow,
                hasSkill,
                sentences);
    }

    /** Forecasts that keep to one side show a change that the model does not follow, or series that disagree. */
    private String bias() {
        double[] errors = byYear(i -> logError(i, forecasts.get(i).median()));
        double t = tOf(errors);
        return errors.length < 2 * FEWEST_YEARS || !(Math.abs(t) > ONE_SIDED)
                ? ""
                : " The forecasts were too " + (t > 0 ? "high" : "low")
                        + " on the whole, so this series has a course that the model does not follow.";
    }

    private double[] byYear(IntToDoubleFunction value) {
        Map<Integer, Double> sums = new TreeMap<>();
        IntStream.range(0, forecasts.size())
                .forEach(i -> sums.merge(forecasts.get(i).year(), value.applyAsDouble(i), Double::sum));
        return sums.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double tOf(double[] values) {
        return StatUtils.mean(values) / Math.sqrt(StatUtils.variance(values) / values.length);
    }

    private double logError(int position, double forecast) {
        return StrictMath.log((forecast + offset) / (observed(forecasts.get(position)) + offset));
    }

    private static String ofFlow(Calibration.Rival without) {
        String verdict = isClear(without)
                ? "Flow improves the forecast"
                : without.skill() > NEGLIGIBLE
                        ? "Flow may improve the forecast, but the gain could be luck"
                        : "Flow does not improve the forecast";
        return String.format(Locale.ROOT, "%s: without it the error was %.2f.", verdict, without.rmse());
    }

    private static boolean isClear(Calibration.Rival rival) {
        return rival.pValue() < SIGNIFICANT;
    }

    /** The ages of one year share its errors, so the test is of years. */
    private Calibration.Rival rival(double[] own, IntToDoubleFunction forecast) {
        double[] other = squaredErrors(forecast);
        double[] gains = byYear(i -> other[i] - own[i]);
        double t = tOf(gains);
        double pValue = gains.length < FEWEST_YEARS || !Double.isFinite(t)
                ? Double.NaN
                : new TDistribution(null, gains.length - 1.0).cumulativeProbability(-t);
        double rmse = Math.sqrt(StatUtils.mean(other));
        return new Calibration.Rival(rmse, 1 - Math.sqrt(StatUtils.mean(own)) / rmse, pValue);
    }

    private double[] squaredErrors(IntToDoubleFunction forecast) {
        return IntStream.range(0, forecasts.size())
                .mapToDouble(i -> StateModel.squared(logError(i, forecast.applyAsDouble(i))))
                .toArray();
    }

    /** The earlier values of a forecast's age and gear, at its effort. */
    private DoubleStream earlier(int position) {
        Calibration.Forecast forecast = forecasts.get(position);
        List<Series.Row> ofAge = series.rows().stream()
                .filter(row -> row.year() <= forecast.year() && (forecast.age() == null || forecast.age() == row.age()))
                .toList();
        Series.Row own = ofAge.get(ofAge.size() - 1);
        return ofAge.stream()
                .filter(row -> row.year() < own.year() && row.gear().equals(own.gear()))
                .mapToDouble(row -> row.perEffort() * own.effort());
    }

    private static double observed(Calibration.Forecast forecast) {
        return requireNonNull(forecast.observed());
    }
}

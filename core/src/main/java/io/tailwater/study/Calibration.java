package io.tailwater.study;

import io.tailwater.stats.Estimate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fit of a study to its monitoring series. Each estimate is a posterior median, with its sd and 95% limits.
 *
 * @param year that of the last survey, which is year 0 of the projections
 * @param indexOf the series in whose units the projections are; null if they are of a population's fish
 * @param parameters the slope of ln(recruitment) on each metric, if it has an effect
 * @param chanceOfEffect of each metric; empty if the study says which act
 * @param trend the yearly growth factor over the last ten years, or over all if there are fewer
 * @param today the true index, or the counted fish, in year 0
 * @param processSd on the log scale: of the {@code level}, which lasts; of one {@code year_class}; and of {@code survival}
 * @param chanceOfLastingLoss that a quarter or more of a bad year's loss is still there five years on, if flow has an
 *     effect; null with a population, whose steepness decides that, or without metrics
 * @param steepness today's; null unless it was fitted
 * @param findings what the fit shows, in sentences
 */
public record Calibration(
        int year,
        @Nullable String indexOf,
        Map<String, Estimate> parameters,
        Map<String, Double> chanceOfEffect,
        Estimate trend,
        Estimate today,
        Map<String, Estimate> processSd,
        @Nullable Double chanceOfLastingLoss,
        @Nullable Estimate steepness,
        Map<String, SeriesFit> series,
        List<String> findings) {

    /**
     * What the fit says of one series.
     *
     * @param surveys every count that was used, in order
     * @param observationSd of ln(value), besides the chance of counting; null if the series gives its own errors
     * @param catchability the value for each fish and unit of effort, by age or under "all"; empty without a population
     * @param forecasts the hindcast: each survey from the 11th on, or with ages the 7th, from earlier years alone
     * @param skill null if there is no such forecast yet
     * @param next the survey of the year after {@link Calibration#year}, at its last effort; empty if the series ended earlier
     */
    public record SeriesFit(
            List<Survey> surveys,
            @Nullable Estimate observationSd,
            Map<String, Estimate> catchability,
            List<Forecast> forecasts,
            @Nullable Skill skill,
            List<Forecast> next) {}

    /** One count. The age is null in a series without ages, and likewise the effort and the gear. */
    public record Survey(
            int year,
            @Nullable Integer age,
            double observed,
            @Nullable Double effort,
            @Nullable String gear) {
        /** One of a series that names no gear. */
        public Survey(int year, @Nullable Integer age, double observed, @Nullable Double effort) {
            this(year, age, observed, effort, null);
        }
    }

    /**
     * The median and 95% range of a survey's own value, at its effort and with its gear.
     *
     * @param observed null for a survey that is still to come
     */
    public record Forecast(
            int year,
            @Nullable Integer age,
            @Nullable Double observed,
            @Nullable Double effort,
            double median,
            double lower,
            double upper,
            @Nullable String gear) {
        /** One of a series that names no gear. */
        public Forecast(
                int year,
                @Nullable Integer age,
                @Nullable Double observed,
                @Nullable Double effort,
                double median,
                double lower,
                double upper) {
            this(year, age, observed, effort, median, lower, upper, null);
        }
    }

    /**
     * How good a hindcast was. An error is the root mean square of ln((median + offset) / (observed + offset)).
     *
     * @param offset 0, or the series' least value above 0 if a survey or a forecast is 0
     * @param coverage the share of surveys within their 95% ranges
     * @param longRunMean the geometric mean of the earlier surveys
     * @param withoutFlow the same model with no effect of flow; null if the study has no metric
     * @param hasSkill whether the error is under both that of the last survey and that of the long-run mean
     * @param summary the errors in words, and whether flow improves the forecast
     */
    public record Skill(
            int forecasts,
            double offset,
            double rmse,
            double coverage,
            Rival lastSurvey,
            Rival longRunMean,
            @Nullable Rival withoutFlow,
            boolean hasSkill,
            String summary) {}

    /**
     * Another way to forecast the same surveys.
     *
     * @param skill 1 less the model's error over this one's, so above 0 if the model did better
     * @param pValue one-sided, of a paired t test of the yearly squared errors; NaN with under three years
     */
    public record Rival(double rmse, double skill, double pValue) {}
}

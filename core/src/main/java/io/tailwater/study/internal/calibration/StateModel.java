package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The states behind a study's series, and how they move from year to year. On the log scale a year class starts at a mean,
 * which may drift, plus a level, which persists, plus the effects of flow and its own luck. With a population, what the
 * spawners leave takes the place of the mean. {@link Calibrated} projects the same equations.
 */
final class StateModel {
    static final int MEAN = 0;
    static final int DRIFT = 1;
    static final int LEVEL = 2;
    /** The slope of the log of the true index, or of the counted fish, over the last years. */
    static final int TREND = 3;
    /** The error that the ages of the survey at hand have in common. */
    static final int SHARED_ERROR = 4;

    private static final int FIRST_SLOPE = 5;

    private static final int YEARS_OF_TREND = 10;
    private static final double MOST_LEVEL_VARIANCES = 10;
    /** Of the log of recruitment, about that which would keep a population steady. */
    private static final double PRODUCTIVITY_VARIANCE = 0.25;

    final List<Series> series;
    final List<Covariate> covariates;
    final List<Covariate.Scale> scales;
    final @Nullable Stock stock;
    final int youngest;
    final int oldest;
    /** The year in which the oldest fish of the first survey hatched. */
    final int firstYear;

    final int lastYear;
    /** No series is forecast until after this year. */
    final int learnedBy;

    private final List<List<Object>> catchabilities = new ArrayList<>();
    /** The catchabilities of ages past a series' youngest, which take in survival to that age. */
    private final int[] walks;

    private final int firstTrendYear;
    /** Each age's share of the first series. */
    private final Gaussian.Sum index;

    StateModel(List<Series> series, List<Covariate> covariates, @Nullable Stock stock) {
        this.series = series;
        this.covariates = covariates;
        this.stock = stock;
        List<Series.Row> rows =
                series.stream().flatMap(each -> each.rows().stream()).toList();
        youngest = rows.stream().mapToInt(Series.Row::age).min().orElseThrow();
        oldest = rows.stream().mapToInt(Series.Row::age).max().orElseThrow();
        int firstSurvey = rows.stream().mapToInt(Series.Row::year).min().orElseThrow();
        firstYear = firstSurvey - oldest;
        lastYear = rows.stream().mapToInt(Series.Row::year).max().orElseThrow();
        learnedBy = series.stream().mapToInt(Series::lastYearOfLearning).min().orElseThrow();
        scales = covariates.stream()
                .map(each -> each.scale(firstYear, learnedBy))
                .toList();
        firstTrendYear = Math.max(firstSurvey, lastYear - YEARS_OF_TREND);
        series.forEach(each -> each.rows().stream()
                .map(row -> List.<Object>of(each.name(), row.age(), row.gear()))
                .distinct()
                .forEach(catchabilities::add));
        walks = series.stream()
                .flatMapToInt(each -> each.rows().stream()
                        .filter(row -> row.age() > each.ages().get(0))
                        .mapToInt(row -> catchability(each, row)))
                .distinct()
                .toArray();
        Series first = series.get(0);
        double[] byAge = first.ages().stream()
                .mapToDouble(age -> StatUtils.sum(first.rows().stream()
                        .filter(row -> row.age() == age)
                        .mapToDouble(Series.Row::perEffort)
                        .toArray()))
                .toArray();
        index = new Gaussian.Sum(
                first.ages().stream().mapToInt(this::yearClass).toArray(), MathArrays.normalizeArray(byAge, 1));
    }

    int slope(int metric) {
        return FIRST_SLOPE + metric;
    }

    /** The log strength of the year class that has this age. */
    int yearClass(int age) {
        return slope(covariates.size()) + age;
    }

    /** The log of what a row's survey catches for a unit of effort, less that of its year class or of all fish. */
    int catchability(Series of, Series.Row row) {
        return yearClass(oldest + 1) + catchabilities.indexOf(List.<Object>of(of.name(), row.age(), row.gear()));
    }

    int firstStage() {
        return yearClass(oldest + 1) + catchabilities.size();
    }

    int size() {
        return firstStage() + (stock == null ? 0 : stock.stages());
    }

    /** A population's own survival carries its year classes on unchanged. */
    double keptStrength(Candidate.Variances drawn) {
        return stock == null ? drawn.keptStrength() : 1;
    }

    /** The states before {@link #firstYear}. */
    Gaussian start(Candidate candidate) {
        Candidate.Variances drawn = candidate.variances();
        Gaussian state = new Gaussian(size());
        double lost = Math.max(1 / MOST_LEVEL_VARIANCES, 1 - squared(drawn.persistence()));
        state.reset(LEVEL, 0, squared(drawn.levelSd()) / lost);
        // Without crowding a steady mean already makes the fish rise or fall, and a drift would make them do so ever
        // faster.
        state.reset(DRIFT, 0, stock == null || stock.isCrowded() ? squared(drawn.driftSd()) : 0);
        for (int metric : candidate.effects().metrics()) {
            Double known = covariates.get(metric).knownSlope();
            state.reset(
                    slope(metric),
                    known == null ? 0 : known * scales.get(metric).sd(),
                    known == null ? squared(drawn.slopeSd()) : 0);
        }
        if (stock != null) {
            state.reset(MEAN, 0, PRODUCTIVITY_VARIANCE);
            stock.start(state, firstStage());
        }
        return state;
    }

    /** Moves the states on to a year. A metric that it lacks is taken at its mean, and adds its variance to the noise. */
    void advance(Gaussian state, int year, Candidate candidate, double steepness) {
        Candidate.Variances drawn = candidate.variances();
        Gaussian.Sum flow = Gaussian.Sum.NONE;
        double unknown = 0;
        for (int metric : candidate.effects().metrics()) {
            Double value = covariates.get(metric).byYearClass().get(year);
            int slope = slope(metric);
            if (value == null) {
                unknown += squared(state.mean[slope]) + state.covariance[slope][slope];
            } else {
                flow = flow.plus(
                        slope,
                        (value - scales.get(metric).center())
                                / scales.get(metric).sd());
            }
        }
        double carried = candidate.effects().carried() ? 1 : 0;
        state.set(MEAN, state.linear(Gaussian.Sum.NONE.plus(MEAN, 1).plus(DRIFT, 1)), 0);
        state.set(
                LEVEL,
                state.linear(Gaussian.Sum.NONE.plus(LEVEL, drawn.persistence()).plus(flow, carried)),
                squared(drawn.levelSd()) + carried * unknown);
        for (int age = oldest; age > 0; age--) {

            state.set(
                    yearClass(age),
                    state.linear(
                            Gaussian.Sum.NONE.plus(yearClass(age - 1), age == youngest + 1 ? keptStrength(drawn) : 1)),
                    age > youngest ? squared(drawn.survivalSd()) : 0);
        }
        for (int walking : walks) {
            // One that no count has set yet has no variance, and keeps none.
            state.covariance[walking][walking] +=
                    state.covariance[walking][walking] > 0 ? squared(drawn.ageWalkSd()) : 0;
        }
        Gaussian.Tangent hatched = state.linear(Gaussian.Sum.NONE.plus(LEVEL, 1).plus(flow, 1 - carried));
        Gaussian.Tangent mean = state.linear(Gaussian.Sum.NONE.plus(MEAN, 1));
        state.set(
                yearClass(0),
                hatched.plus(stock == null ? mean : stock.recruits(state.mean, firstStage(), steepness, mean), 1),
                squared(drawn.yearClassSd()) + (1 - carried) * unknown);
        if (stock != null) {
            stock.advance(state, firstStage(), yearClass(0));
        }
    }

    /** Adds a year, once its surveys are in, to the least-squares slope of the last years. */
    void extendTrend(Gaussian state, int year) {
        if (year >= firstTrendYear) {
            double count = lastYear - firstTrendYear + 1.0;
            double weight = (year - (firstTrendYear + lastYear) / 2.0) * 12 / (count * (count * count - 1));
            Gaussian.Tangent now = stock == null ? state.linear(index) : stock.logCounted(state.mean, firstStage());
            state.set(TREND, state.linear(Gaussian.Sum.NONE.plus(TREND, 1)).plus(now, weight), 0);
        }
    }

    /** The log of the fish that a count is of. */
    Gaussian.Tangent fish(Gaussian state, Count count) {
        return series.get(count.series()).ofAllFish()
                ? requireNonNull(stock).logCounted(state.mean, firstStage())
                : state.linear(Gaussian.Sum.NONE.plus(yearClass(count.row().age()), 1));
    }

    static double squared(double value) {
        return value * value;
    }
}

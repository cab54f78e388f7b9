package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.tailwater.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One candidate's pass through the years, which forecasts each year's counts before it learns from them. */
final class FilterRun {
    /** The first count of an age or a gear sets its catchability, with this much doubt on the log scale. */
    private static final double CATCHABILITY_VARIANCE = 9;
    /** A candidate is given up once its log likelihood is this far behind another's with the same effects. */
    private static final double HOPELESS = 30;

    /**
     * The counts of a fit.
     *
     * @param byYear from the model's first year to the one after its last, whose counts are still to come
     * @param forecast those that are forecast, in order
     */
    record Schedule(List<List<Count>> byYear, List<Count> forecast) {
        static Schedule of(StateModel model) {
            List<List<Count>> byYear = Stream.<List<Count>>generate(ArrayList::new)
                    .limit(model.lastYear - model.firstYear + 2L)
                    .toList();
            List<Count> forecast = new ArrayList<>();
            for (int i = 0; i < model.series.size(); i++) {
                Series series = model.series.get(i);
                Stream<Series.Row> next = series.rows().stream()
                        .filter(row -> row.year() == model.lastYear)
                        .map(row -> new Series.Row(
                                row.year() + 1, row.age(), row.gear(), Double.NaN, row.effort(), Double.NaN));
                Set<Integer> known = new HashSet<>();
                int learning = series.lastYearOfLearning();
                for (Series.Row row :
                        Stream.concat(series.rows().stream(), next).toList()) {
                    Count count = Count.of(row, series, i, model.catchability(series, row), model.learnedBy);
                    byYear.get(row.year() - model.firstYear).add(count);
                    if (!known.add(count.catchability()) && row.year() > learning) {
                        forecast.add(count);
                    }
                }
            }
            forecast.sort(Comparator.comparingInt(count -> count.row().year()));
            return new Schedule(byYear, forecast);
        }
    }

    final Candidate candidate;
    /** For each count that it came to forecast, the log of the survey's mean for a unit of effort, weighed by the earlier years. */
    final List<Mixture.Part> forecasts = new ArrayList<>();

    private final StateModel model;
    private final Schedule schedule;
    private double logWeight;
    private List<Mixture.Part> states = List.of();

    FilterRun(StateModel model, Schedule schedule, Candidate candidate) {
        this.model = model;
        this.schedule = schedule;
        this.candidate = candidate;
        logWeight = candidate.effects().logPrior();
    }

    /** Its prior times its likelihood. */
    double logWeight() {
        return logWeight;
    }

    boolean reachedTheEnd() {
        return !states.isEmpty();
    }

    /** One of the first states in the last year, up to the slopes. */
    Mixture.Part state(int position) {
        return new Mixture.Part(
                logWeight, states.get(position).mean(), states.get(position).variance());
    }

    /** Divides its weight, by way of the logs. */
    void discount(double logFactor) {
        logWeight -= logFactor;
    }

    /** Runs for as long as it keeps near the best log weight of each year so far, which it updates. */
    void race(double[] best) {
        Gaussian state = filter(best);
        if (state != null) {
            states = IntStream.range(0, model.yearClass(0))
                    .mapToObj(i -> new Mixture.Part(logWeight, state.mean[i], state.covariance[i][i]))
                    .toList();
            model.advance(state, model.lastYear + 1, candidate, steepness());
            forecast(state, model.lastYear + 1);
        }
    }

    /** The states of the last year, found anew, since those of every candidate would fill the memory. */
    Gaussian lastStates() {
        return requireNonNull(new FilterRun(model, schedule, candidate).filter(noneYet(model)));
    }

    static double[] noneYet(StateModel model) {
        double[] best = new double[model.lastYear - model.firstYear + 1];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        return best;
    }

    double steepness() {
        return model.stock == null
                ? Double.NaN
                : model.stock.steepness(candidate.variances().steepnessShare());
    }

    private @Nullable Gaussian filter(double[] best) {
        TimeLimit.check();
        Gaussian state = model.start(candidate);
        double steepness = steepness();
        for (int i = 0; i < best.length; i++) {
            model.advance(state, model.firstYear + i, candidate, steepness);
            forecast(state, model.firstYear + i);
            int series = -1;
            for (Count count : schedule.byYear.get(i)) {
                if (count.series() != series) {
                    series = count.series();
                    state.reset(
                            StateModel.SHARED_ERROR,
                            0,
                            error(count) * candidate.variances().sharedError());
                }
                logWeight += learn(state, count);
            }
            model.extendTrend(state, model.firstYear + i);
            if (!(logWeight > best[i] - HOPELESS)) {
                return null;
            }
            best[i] = Math.max(best[i], logWeight);
        }
        return state;
    }

    private void forecast(Gaussian state, int year) {
        while (forecasts.size() < schedule.forecast.size()
                && schedule.forecast.get(forecasts.size()).row().year() == year) {
            Count count = schedule.forecast.get(forecasts.size());
            Gaussian.Tangent caught = caught(state, count);
            forecasts.add(new Mixture.Part(
                    logWeight,
                    caught.value(),
                    state.variance(caught.slopes())
                            + (count.errorBefore() > 0 ? count.errorBefore() : unexplained(count))));
        }
    }

    private double learn(Gaussian state, Count count) {
        if (state.covariance[count.catchability()][count.catchability()] == 0) {
            state.reset(
                    count.catchability(),
                    count.logValue() - model.fish(state, count).value(),
                    CATCHABILITY_VARIANCE);
        }
        Gaussian.Tangent seen =
                caught(state, count).plus(state.linear(Gaussian.Sum.NONE.plus(StateModel.SHARED_ERROR, 1)), 1);
        double noise =
                count.sampling() + error(count) * (1 - candidate.variances().sharedError());
        return count.row().value() == 0
                ? state.observeUnder(seen, noise, count.logValue())
                : state.observe(seen, noise, count.logValue());
    }

    private Gaussian.Tangent caught(Gaussian state, Count count) {
        return model.fish(state, count).plus(state.linear(Gaussian.Sum.NONE.plus(count.catchability(), 1)), 1);
    }

    /** The variance of observation that a count does not give itself. */
    private double error(Count count) {
        return count.hasError() || count.errorBefore() > 0 ? 0 : unexplained(count);
    }

    private double unexplained(Count count) {
        return StateModel.squared(candidate.variances().observationSd().get(count.series()));
    }
}

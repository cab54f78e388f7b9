package io.tailwater.study.internal.calibration;

import io.tailwater.InputException;
import io.tailwater.stats.Estimate;
import io.tailwater.study.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Every candidate model of some series, weighed by how well it forecast them. */
final class Posterior {
    private static final int MOST_POINTS = 1024;
    private static final int FEWEST_POINTS = 128;
    /** With fewer effective runs than this, the counts say more of the variances than the points can show. */
    private static final int FEWEST_THAT_COUNT = 30;

    private static final int MOST_RUNS = 16_384;
    /** The runs times the square of their states, at which a fit of 50 years takes a few seconds. */
    private static final int MOST_WORK = 3_000_000;

    final StateModel model;
    /** The weighted runs that stand for the fit to all years. Forecasts are always of the first points, which know no later year. */
    final List<FilterRun> runs;

    private final FilterRun.Schedule schedule;
    private final List<FilterRun> withFlow = new ArrayList<>();
    private final List<FilterRun> withoutFlow = new ArrayList<>();

    /**
     * Fits them.
     *
     * @param subsets the sets of metrics that may act. No effect has half the prior if it is among them, and the others share the rest
     */
    Posterior(StateModel model, List<List<Integer>> subsets) {
        this.model = model;
        schedule = FilterRun.Schedule.of(model);
        List<Candidate.Effects> ways = new ArrayList<>();
        // In a population the spawners carry a loss on, as far as crowding lets them.
        List<Boolean> carried = model.stock == null ? List.of(false, true) : List.of(false);
        List<List<Integer>> acting =
                subsets.stream().filter(subset -> !subset.isEmpty()).toList();
        acting.forEach(subset -> carried.forEach(how -> ways.add(
                new Candidate.Effects(subset, how, -StrictMath.log((double) acting.size() * carried.size())))));
        int affordable = Math.min(MOST_RUNS, MOST_WORK / (model.size() * model.size())) / (ways.size() + 1);
        List<Candidate.Variances> points = Candidate.Variances.spread(
                Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, Integer.highestOneBit(affordable))), model.series.size());
        withoutFlow.addAll(race(new Candidate.Effects(List.of(), false, 0), points));
        if (acting.size() < subsets.size()) {
            withFlow.addAll(withoutFlow);
        }
        ways.forEach(way -> withFlow.addAll(race(way, points)));
        List<FilterRun> ended =
                withFlow.stream().filter(FilterRun::reachedTheEnd).toList();
        if (ended.isEmpty()) {
            throw new InputException("monitoring: no model can follow these counts. Check their columns and units.");
        }
        double[] weights = Mixture.weights(ended, FilterRun::logWeight);
        runs = 1 / StatUtils.sumSq(weights) >= FEWEST_THAT_COUNT
                ? ended
                : new VarianceChain(model, schedule, ended).sample();
    }

    private List<FilterRun> race(Candidate.Effects effects, List<Candidate.Variances> points) {
        double[] best = FilterRun.noneYet(model);
        List<FilterRun> raced = points.stream()
                .map(point -> new FilterRun(model, schedule, new Candidate(effects, point)))
                .toList();
        raced.forEach(run -> run.race(best));
        return raced;
    }

    /** The forecasts of a series, of which the last may be of counts that are still to come. */
    List<Calibration.Forecast> forecasts(int series, boolean usesFlow) {
        Series whole = model.series.get(series);
        return IntStream.range(0, schedule.forecast().size())
                .filter(i -> schedule.forecast().get(i).series() == series)
                .mapToObj(i -> {
                    Count count = schedule.forecast().get(i);
                    Series.Row row = count.row();
                    Mixture logMean = new Mixture((usesFlow ? withFlow : withoutFlow)
                            .stream().filter(run -> run.forecasts.size() > i).map(run -> run.forecasts.get(i)));
                    return new Calibration.Forecast(
                            row.year(),
                            whole.hasAges() ? row.age() : null,
                            Double.isNaN(row.value()) ? null : row.value(),
                            whole.hasEffort() ? row.effort() : null,
                            count.quantile(logMean, 0.5),
                            count.quantile(logMean, 0.025),
                            count.quantile(logMean, 0.975),
                            row.namedGear());
                })
                .toList();
    }

    /** The chance of one thing, given another. */
    double chance(Predicate<Candidate> of, Predicate<Candidate> given) {
        List<FilterRun> possible =
                runs.stream().filter(run -> given.test(run.candidate)).toList();
        double[] weights = Mixture.weights(possible, FilterRun::logWeight);
        return Math.min(
                1,
                StatUtils.sum(IntStream.range(0, weights.length)
                        .mapToDouble(i -> of.test(possible.get(i).candidate) ? weights[i] : 0)
                        .toArray()));
    }

    Mixture ofState(int state, Predicate<Candidate> given) {
        return new Mixture(
                runs.stream().filter(run -> given.test(run.candidate)).map(run -> run.state(state)));
    }

    Estimate ofDrawn(ToDoubleFunction<Candidate.Variances> value) {
        return new Mixture(runs.stream()
                        .map(run ->
                                new Mixture.Part(run.logWeight(), value.applyAsDouble(run.candidate.variances()), 0)))
                .estimate();
    }
}

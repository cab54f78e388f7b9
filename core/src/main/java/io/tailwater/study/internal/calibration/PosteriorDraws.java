package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.Calibrated;
import io.tailwater.projection.JointEstimate;
import io.tailwater.projection.internal.draws.ParameterDraws;
import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Equally likely draws of a fit's parameters and last states, in the units of the study. */
final class PosteriorDraws {
    /** Enough for the limits of a 95% range, and few enough to travel with every job. */
    private static final int COUNT = 500;

    private record Drawn(FilterRun run, List<Double> states) {}

    private final StateModel model;
    private final List<Drawn> draws = new ArrayList<>();

    PosteriorDraws(Posterior posterior) {
        model = posterior.model;
        // A fit is the same whatever the seed of the projections.
        Draws stream = new Draws(0, "calibration");
        stream.startBlock(0);
        Map<FilterRun, Long> times = Mixture.resampled(posterior.runs, FilterRun::logWeight, COUNT).stream()
                .collect(Collectors.groupingBy(run -> run, LinkedHashMap::new, Collectors.counting()));
        times.forEach((run, count) -> {
            Gaussian last = run.lastStates();
            JointEstimate joint = JointEstimate.of(last.mean, last.covariance, 0);
            double[] states = new double[model.size()];
            for (long i = 0; i < count; i++) {
                ParameterDraws.draw(joint, stream, states);
                draws.add(new Drawn(run, Arrays.stream(states).boxed().toList()));
            }
        });
    }

    List<Calibrated.Draw> forProjection() {
        return draws.stream().map(this::projected).toList();
    }

    /** The true index of the last year, or its counted fish. */
    Estimate today() {
        return Mixture.of(draws.stream()
                        .mapToDouble(drawn -> model.stock != null
                                ? logCounted(drawn) + logScale(drawn)
                                : StrictMath.log(StatUtils.sum(model.series.get(0).ages().stream()
                                        .mapToDouble(
                                                age -> StrictMath.exp(logCatchability(drawn, model.series.get(0), age)
                                                        + drawn.states.get(model.yearClass(age))))
                                        .toArray()))))
                .exponential();
    }

    /** What a population's fish of an age give for a unit of effort with the latest gear. */
    Estimate catchability(Series series, int age) {
        double alive = logAlive(series, age);
        return Mixture.of(draws.stream()
                        .mapToDouble(drawn -> logCatchability(drawn, series, age) - alive - logScale(drawn)))
                .exponential();
    }

    private Calibrated.Draw projected(Drawn drawn) {
        Candidate.Variances variances = drawn.run.candidate.variances();
        List<Double> states = drawn.states;
        List<Double> slopes = IntStream.range(0, model.covariates.size())
                .mapToObj(metric -> states.get(model.slope(metric))
                        / model.scales.get(metric).sd())
                .toList();
        Calibrated.YearClasses process = new Calibrated.YearClasses(
                slopes,
                drawn.run.candidate.effects().carried(),
                states.get(StateModel.MEAN),
                states.get(StateModel.DRIFT),
                states.get(StateModel.LEVEL),
                variances.persistence(),
                variances.levelSd(),
                variances.yearClassSd());
        Stock stock = model.stock;
        if (stock != null) {
            double scale = logScale(drawn);
            List<Double> fish = states.subList(model.firstStage(), model.size()).stream()
                    .map(log -> StrictMath.exp(log + scale))
                    .toList();
            return new Calibrated.Draw(
                    process,
                    new Calibrated.Fish(
                            fish,
                            stock.capacity() * StrictMath.exp(scale),
                            stock.isCrowded() ? drawn.run.steepness() : null),
                    null);
        }
        Series first = model.series.get(0);
        List<Double> catchabilities = IntStream.rangeClosed(0, model.oldest)
                .mapToObj(age -> first.ages().contains(age) ? logCatchability(drawn, first, age) : 0)
                .toList();
        return new Calibrated.Draw(
                process,
                null,
                new Calibrated.Index(
                        List.copyOf(states.subList(model.yearClass(0), model.yearClass(model.oldest + 1))),
                        catchabilities,
                        model.keptStrength(variances),
                        variances.survivalSd(),
                        variances.ageWalkSd()));
    }

    /** The log of the fish that one on the filter's scale stands for. */
    private double logScale(Drawn drawn) {
        return model.series.stream()
                .filter(series -> series.catchability() != null)
                .findFirst()
                .map(series -> logCatchability(drawn, series, series.ages().get(0))
                        - logAlive(series, series.ages().get(0))
                        - StrictMath.log(requireNonNull(series.catchability())))
                .orElseGet(() -> StrictMath.log(requireNonNull(model.stock).total()) - logCounted(drawn));
    }

    private double logAlive(Series series, int age) {
        return series.ofAllFish()
                ? 0
                : StrictMath.log(requireNonNull(model.stock).survivorship(age));
    }

    private double logCounted(Drawn drawn) {
        return requireNonNull(model.stock)
                .logCounted(Lanes.of(drawn.states), model.firstStage())
                .value();
    }

    private double logCatchability(Drawn drawn, Series series, int age) {
        return drawn.states.get(model.catchability(series, series.latest(age)));
    }
}

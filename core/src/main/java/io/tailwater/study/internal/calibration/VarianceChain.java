package io.tailwater.study.internal.calibration;

import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * A Metropolis chain over the variances, for counts that pin them down more finely than the first points are spaced. It moves
 * one quantile of a prior at a time, so the prior is flat, and tunes each one's step while it burns in.
 */
final class VarianceChain {
    private static final int FEWEST_SWEEPS = 90;
    private static final int MOST_SWEEPS = 450;
    /** The sweeps times the square of the states, at which 50 years take a few seconds. */
    private static final int MOST_WORK = 150_000;
    /** The kept points times the ways in which flow may act, each of which is run at each point. */
    private static final int MOST_KEPT_RUNS = 600;

    private static final double WIDEST_STEP = 0.4;

    private final StateModel model;
    private final FilterRun.Schedule schedule;
    private final List<Candidate.Effects> ways;
    private final Draws stream = new Draws(0, "variances");
    private FilterRun current;

    /** It starts from the best of some runs, and tries the effects that they have. */
    VarianceChain(StateModel model, FilterRun.Schedule schedule, List<FilterRun> runs) {
        this.model = model;
        this.schedule = schedule;
        ways = runs.stream().map(run -> run.candidate.effects()).distinct().toList();
        current = Collections.max(runs, Comparator.comparingDouble(FilterRun::logWeight));
        stream.startBlock(0);
    }

    /** Runs of every way at each kept point, whose weights at one point sum to 1. */
    List<FilterRun> sample() {
        int sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, MOST_WORK / (model.size() * model.size())));
        int burnIn = sweeps / 3;
        int thinning = 1 + (sweeps - burnIn) * ways.size() / MOST_KEPT_RUNS;
        double[] steps = new double[current.candidate.variances().shares().size()];
        Arrays.fill(steps, WIDEST_STEP / 2);
        List<FilterRun> kept = new ArrayList<>();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < steps.length; i++) {
                boolean moved = move(i, steps[i]);
                steps[i] = sweep < burnIn ? Math.min(WIDEST_STEP, steps[i] * (moved ? 1.3 : 0.8)) : steps[i];
            }
            offer(new Candidate(ways.get((int) (stream.uniform() * ways.size())), current.candidate.variances()));
            if (sweep >= burnIn && sweep % thinning == 0) {
                kept.addAll(everyWay());
            }
        }
        return kept;
    }

    private boolean move(int dimension, double step) {
        double[] shares = Lanes.of(current.candidate.variances().shares());
        shares[dimension] += step * stream.normal();
        return shares[dimension] > 0
                && shares[dimension] < 1
                && offer(new Candidate(
                        current.candidate.effects(), Candidate.Variances.at(shares, model.series.size())));
    }

    private boolean offer(Candidate candidate) {
        FilterRun run = run(candidate);
        boolean accepted =
                run.reachedTheEnd() && FastMath.log(stream.uniform()) < run.logWeight() - current.logWeight();
        current = accepted ? run : current;
        return accepted;
    }

    private List<FilterRun> everyWay() {
        List<FilterRun> runs = ways.stream()
                .map(way -> run(new Candidate(way, current.candidate.variances())))
                .filter(FilterRun::reachedTheEnd)
                .toList();
        double best = runs.stream().mapToDouble(FilterRun::logWeight).max().orElseThrow();
        double logSum = best - FastMath.log(StatUtils.max(Mixture.weights(runs, FilterRun::logWeight)));
        runs.forEach(run -> run.discount(logSum));
        return runs;
    }

    private FilterRun run(Candidate candidate) {
        FilterRun run = new FilterRun(model, new FilterRun.Schedule(schedule.byYear(), List.of()), candidate);
        run.race(FilterRun.noneYet(model));
        return run;
    }
}

package io.tailwater.projection;

import static java.util.Objects.requireNonNull;

import io.tailwater.stats.SubsetSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Draws each year's value of every metric for a block, from the streams that {@link RecruitmentDraws} uses, so that
 * scenarios are paired whichever of the two they need.
 *
 * <p>The environment comes first. Then trends move it, a hydrograph or an episode replaces it, and releases top it up.
 */
final class FlowDraws {
    private static final int LANES = Kernel.LANES;

    private record Drawn(String metric, Distribution distribution, Draws stream) {}

    private final Kernel kernel;
    private final Actions actions;
    private final int blockYears;
    private final Draws yearStream;
    private final Map<String, double[]> values = new HashMap<>();
    private final Map<String, double[]> observed = new TreeMap<>();
    private final List<Drawn> drawn = new ArrayList<>();
    private final List<List<Drawn>> episodesByYear = new ArrayList<>();
    /** Each squared term, and its metric. */
    private final Map<String, String> squares = new TreeMap<>();

    private final int[] observedYear = new int[LANES];

    FlowDraws(ProjectionPlan plan, Scenario scenario, Streams streams, Kernel kernel) {
        this.kernel = kernel;
        actions = scenario.actions();
        blockYears = plan.dynamics().blockYears();
        yearStream = streams.of(Streams.OBSERVED_YEAR);
        Environment environment = plan.effects().environment();
        environment.observed().forEach((metric, byYear) -> {
            values.put(metric, new double[LANES]);
            observed.put(metric, Lanes.of(byYear));
        });
        environment.distributions().forEach((metric, distribution) -> {
            values.put(metric, new double[LANES]);
            drawn.add(new Drawn(metric, distribution, streams.of(Streams.flow(metric))));
        });
        for (String term : values.keySet()) {
            String metric = SubsetSearch.candidateOf(term);
            if (plan.dynamics().squaredTerms() && !metric.equals(term) && values.containsKey(metric)) {
                squares.put(term, metric);
            }
        }
        for (int year = 1; year <= plan.years(); year++) {
            episodesByYear.add(scenario.overridesIn(year).entrySet().stream()
                    .filter(set -> values.containsKey(set.getKey()))
                    .map(set -> new Drawn(set.getKey(), set.getValue(), streams.of(Streams.episode(set.getKey()))))
                    .toList());
        }
    }

    /** The lanes in which each year's values of a metric will be. */
    double[] of(String metric) {
        return requireNonNull(values.get(metric), metric);
    }

    /** Years must be drawn in order. */
    void draw(int year) {
        drawObserved(year);
        drawn.forEach(this::fill);
        for (Actions.Trend trend : actions.trends()) {
            double compounded = StrictMath.pow(trend.factor(), year);
            double[] lanes = values.get(trend.metric());
            for (int lane = 0; lanes != null && lane < LANES; lane++) {
                lanes[lane] = trend.moved(lanes[lane], compounded, year);
            }
        }
        for (Actions.Schedule schedule : actions.schedules()) {
            if (schedule.years().contains(year)) {
                int position =
                        (year - schedule.years().first()) % schedule.flows().size();
                set(schedule.flows().get(position));
            }
        }
        episodesByYear.get(year - 1).forEach(this::fill);
        for (Actions.Release release : actions.releases()) {
            double[] lanes = release.timing().includes(year) ? values.get(release.metric()) : null;
            for (int lane = 0; lanes != null && lane < LANES; lane++) {
                lanes[lane] = release.apply(lanes[lane]);
            }
        }
        square();
    }

    /** Gives every lane the flows of one observed year. */
    void replay(Map<String, Double> flows) {
        set(flows);
        square();
    }

    /** Runs of years wrap around the end of the record, so that each year is as likely as any other. */
    private void drawObserved(int year) {
        if (observed.isEmpty()) {
            return;
        }
        int size = observed.values().iterator().next().length;
        if ((year - 1) % blockYears == 0) {
            yearStream.position(size, observedYear);
        } else {
            for (int lane = 0; lane < LANES; lane++) {
                observedYear[lane] = observedYear[lane] + 1 == size ? 0 : observedYear[lane] + 1;
            }
        }
        observed.forEach((metric, byYear) -> Lanes.gather(byYear, observedYear, of(metric)));
    }

    private void fill(Drawn each) {
        each.stream().fill(each.distribution(), kernel, of(each.metric()));
    }

    private void set(Map<String, Double> flows) {
        flows.forEach((metric, value) -> {
            if (values.containsKey(metric)) {
                Arrays.fill(of(metric), value);
            }
        });
    }

    private void square() {
        squares.forEach((term, metric) -> Lanes.product(of(metric), of(metric), of(term)));
    }
}

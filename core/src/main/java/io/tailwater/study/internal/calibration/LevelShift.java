package io.tailwater.study.internal.calibration;

import io.tailwater.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Looks for one step in a series that neither its flows, a steady trend nor a named change of gear explains. */
final class LevelShift {
    private static final int FEWEST_ON_A_SIDE = 4;
    /** The lead in the Bayesian information criterion that a step needs over a straight line. */
    private static final double STRONG = 10;

    private static final double LEAST_FACTOR = 2;

    private LevelShift() {}

    /** A warning of it, given the effect of flow on each year class. Only the years of the latest gear are searched. */
    static Optional<String> in(Series series, IntToDoubleFunction flowEffect) {
        int age = series.ages().get(0);
        List<Series.Row> rows = series.rows().stream()
                .filter(row ->
                        row.age() == age && row.gear().equals(series.latest(age).gear()))
                .toList();
        double floor = series.leastUpTo(series.lastYear()) / 2;
        double[] logs = rows.stream()
                .mapToDouble(row -> StrictMath.log(Math.max(floor, row.value()) / row.effort())
                        - flowEffect.applyAsDouble(row.year() - age))
                .toArray();
        int count = logs.length;
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, count).forEach(i -> line.addData(rows.get(i).year(), logs[i]));
        IntToDoubleFunction squares = at -> at * StatUtils.populationVariance(logs, 0, at)
                + (count - at) * StatUtils.populationVariance(logs, at, count - at);
        return IntStream.rangeClosed(FEWEST_ON_A_SIDE, count - FEWEST_ON_A_SIDE)
                .boxed()
                .min(Comparator.comparingDouble(squares::applyAsDouble))
                .filter(at -> count * StrictMath.log(line.getSumSquaredErrors() / squares.applyAsDouble(at))
                                - StrictMath.log(count)
                        > STRONG)
                .flatMap(at -> {
                    double factor = StrictMath.exp(StatUtils.mean(logs, at, count - at) - StatUtils.mean(logs, 0, at));
                    return Optional.of(String.format(
                                    Locale.ROOT,
                                    "Series %s shifts its level in %d, to %.2g times what it was, allowing for flow. The fit takes that for a change in the fish. If the gear or the method changed, name each in a column of gears.",
                                    Wording.quote(series.name()),
                                    rows.get(at).year(),
                                    factor))
                            .filter(warning -> Math.max(factor, 1 / factor) >= LEAST_FACTOR);
                });
    }
}

package io.tailwater.demography;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Warns of values that are possible but unlikely, since no list of codes and slips is complete. All are kept. */
final class Plausibility {
    private static final int FEWEST_FISH = 10;
    private static final int FEWEST_OF_AN_AGE = 4;
    /** A ratio to the usual length or weight that healthy fish do not reach. */
    private static final double FAR = 3;
    /** Centimeters for mm make a step of 10, which the fish's own sizes blur. */
    private static final double LEAST_STEP = 6;

    private static final int MOST_STEPS = 4;

    private Plausibility() {}

    /** Ages after a gap that is ten years long, and over half as long as the ages before it. */
    static void checkAges(SelectedRows all, ValueColumn cells, IntToDoubleFunction years) {
        double[] ages = cells.readable().mapToDouble(years).distinct().sorted().toArray();
        for (int i = Math.max(2, ages.length - 3); i < ages.length; i++) {
            double before = ages[i - 1];
            if (ages[i] - before >= Math.max(10, 0.75 * before)) {
                all.note("age " + Wording.number(ages[i]) + " is far past the rest, which end at "
                        + Wording.number(before)
                        + ", in " + all.listed(row -> cells.isReadable(row) && years.applyAsDouble(row) > before)
                        + ". If it is a slip or a code, correct it or leave it empty.");
                return;
            }
        }
    }

    /** A step between runs of rows, as where the unit changed, or else a few lengths far from all others. */
    static void checkLengths(SelectedRows all, Column column, int[] rows, IntToDoubleFunction mm) {
        if (rows.length < FEWEST_FISH) {
            return;
        }
        double[] lengths = Arrays.stream(rows).mapToDouble(mm).toArray();
        List<Integer> steps =
                steps(lengths).stream().map(i -> column.rowNumber(rows[i])).toList();
        if (!steps.isEmpty() && steps.size() <= MOST_STEPS) {
            all.note("the lengths in column " + Wording.quote(column.name()) + " change about tenfold or more at row "
                    + Wording.list(steps)
                    + ". If the unit changes there, give each row's in a column \"length unit\".");
            return;
        }
        double[] sorted = Arrays.stream(lengths).sorted().toArray();
        double least = 0;
        double greatest = Double.POSITIVE_INFINITY;
        for (int few = 1; few <= Math.max(1, sorted.length / 30); few++) {
            least = sorted[few] > FAR * sorted[few - 1] ? sorted[few] : least;
            int top = sorted.length - few;
            greatest = sorted[top] > FAR * sorted[top - 1] ? sorted[top - 1] : greatest;
        }
        double from = least;
        double to = greatest;
        List<Integer> far = IntStream.range(0, rows.length)
                .filter(i -> lengths[i] < from || lengths[i] > to)
                .mapToObj(i -> column.rowNumber(rows[i]))
                .toList();
        if (!far.isEmpty()) {
            all.note("these rows have a length far from all others, and are kept: " + Wording.list(far)
                    + ". Check their digits and unit.");
        }
    }

    /** Fish past their first year whose length is far from the median of their age. */
    static void checkLengthsAtAge(FishTable rows, double[] ages, double[] lengthsMm) {
        IntPredicate hasBoth = i -> ages[i] >= 1 && lengthsMm[i] > 0;
        Map<Integer, List<Double>> byAge = IntStream.range(0, ages.length)
                .filter(hasBoth)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> (int) ages[i], Collectors.mapping(i -> lengthsMm[i], Collectors.toList())));
        Map<Integer, Double> medians = new HashMap<>();
        byAge.forEach((age, own) -> {
            // A rare age borrows the next younger fish.
            List<Double> lengths = new ArrayList<>(own);
            for (int younger = age - 1; younger >= age / 2 && lengths.size() < FEWEST_OF_AN_AGE; younger--) {
                lengths.addAll(byAge.getOrDefault(younger, List.of()));
            }
            if (lengths.size() >= FEWEST_OF_AN_AGE) {
                medians.put(
                        age, median(lengths.stream().mapToDouble(each -> each).toArray()));
            }
        });
        noteFar(
                rows,
                "length for their age",
                i -> hasBoth.test(i) ? lengthsMm[i] / medians.getOrDefault((int) ages[i], Double.NaN) : Double.NaN);
    }

    /** Fish whose weight over the cube of their length is far from the median. */
    static void checkWeights(FishTable rows, double[] lengthsMm, double[] weightsG) {
        double[] condition = condition(lengthsMm, weightsG);
        if (condition.length >= FEWEST_OF_AN_AGE) {
            double usual = median(condition);
            noteFar(rows, "weight for their length", i -> condition[i] / usual);
        }
    }

    static double[] condition(double[] lengthsMm, double[] weightsG) {
        return IntStream.range(0, lengthsMm.length)
                .mapToDouble(i -> weightsG[i] / (lengthsMm[i] * lengthsMm[i] * lengthsMm[i]))
                .toArray();
    }

    static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    private static void noteFar(FishTable rows, String what, IntToDoubleFunction ratio) {
        List<Integer> far = IntStream.range(0, rows.size())
                .filter(i -> ratio.applyAsDouble(i) > FAR || ratio.applyAsDouble(i) < 1 / FAR)
                .mapToObj(rows::rowNumber)
                .distinct()
                .toList();
        if (!far.isEmpty()) {
            rows.note("these rows have an implausible " + what + ", and are kept: " + Wording.list(far) + ".");
        }
    }

    /** The positions before and after which runs of fish are far apart in length, with none in between. */
    private static List<Integer> steps(double[] lengths) {
        int run = Math.max(5, Math.min(30, lengths.length / 20));
        List<Integer> steps = new ArrayList<>();
        for (int i = run; i + run <= lengths.length && steps.size() <= MOST_STEPS; i++) {
            double jump = lengths[i] / lengths[i - 1];
            if (jump < 1.5 && jump > 1 / 1.5) {
                continue;
            }
            int shortRun = jump > 1 ? i - run : i;
            int longRun = jump > 1 ? i : i - run;
            if (StatUtils.min(lengths, longRun, run) > 1.5 * StatUtils.max(lengths, shortRun, run)
                    && StatUtils.percentile(lengths, longRun, run, 50)
                            > LEAST_STEP * StatUtils.percentile(lengths, shortRun, run, 50)) {
                steps.add(i);
            }
        }
        return steps;
    }
}

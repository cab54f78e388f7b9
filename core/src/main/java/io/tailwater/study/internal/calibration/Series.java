package io.tailwater.study.internal.calibration;

import io.tailwater.table.ReadingSummary;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One survey's counts over the years.
 *
 * @param ofAllFish whether it is an index of a population's counted fish, and not of a year class
 * @param catchability the index of one fish for a unit of effort, if that is known
 * @param rows by year and then age, with one for each that was surveyed
 */
public record Series(
        String name,
        boolean hasAges,
        boolean ofAllFish,
        boolean hasEffort,
        @Nullable Double catchability,
        List<Row> rows,
        ReadingSummary reading) {
    /**
     * One count.
     *
     * @param gear empty if the series names none
     * @param effort 1 if it gives none
     * @param se NaN if it gives none
     */
    record Row(int year, int age, String gear, double value, double effort, double se) {
        @Nullable
        String namedGear() {
            return gear.isEmpty() ? null : gear;
        }

        double perEffort() {
            return value / effort;
        }
    }

    /** The surveys that a fit needs, and after which forecasts begin. */
    int fewestSurveys() {
        return hasAges ? 6 : 10;
    }

    List<Integer> years() {
        return rows.stream().map(Row::year).distinct().toList();
    }

    List<Integer> ages() {
        return rows.stream().map(Row::age).distinct().sorted().toList();
    }

    int lastYear() {
        return rows.get(rows.size() - 1).year();
    }

    /** Later surveys are forecast. */
    int lastYearOfLearning() {
        return years().get(fewestSurveys() - 1);
    }

    boolean hasErrors() {
        return rows.stream().anyMatch(row -> row.se() > 0);
    }

    /**
     * The most that one fish can be worth: the least gap between values, or else what would make counting explain all their
     * scatter, and a hundredth of it while zeros are out of keeping with the rest. Otherwise the zeros of an index that has collapsed from 500 would pass for bad luck in a count of two fish.
     */
    private static double coarsest(List<Row> rows) {
        double[] distinct =
                rows.stream().mapToDouble(Row::value).distinct().sorted().toArray();
        double[] logs = rows.stream()
                .mapToDouble(Row::value)
                .filter(value -> value > 0)
                .map(StrictMath::log)
                .toArray();
        double gap = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(1);
        int lastCaught = rows.stream()
                .filter(row -> row.value() > 0)
                .mapToInt(Row::year)
                .max()
                .orElse(0);
        boolean zerosComeAndGo = rows.stream()
                        .filter(row -> row.value() == 0 && row.year() < lastCaught)
                        .count()
                > 1;
        double share = zerosComeAndGo || StatUtils.variance(logs) > 1 ? 1 : 0.01;
        return logs.length < 2
                ? gap
                : Math.max(gap, share * StrictMath.exp(StatUtils.mean(logs)) * StatUtils.variance(logs));
    }

    /** The latest count of an age. */
    Row latest(int age) {
        return rows.stream()
                .filter(row -> row.age() == age)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** The least value above 0 up to a year; 1 if there is none. */
    double leastUpTo(int year) {
        return rows.stream()
                .filter(row -> row.year() <= year && row.value() > 0)
                .mapToDouble(Row::value)
                .min()
                .orElse(1);
    }

    /** What one fish adds to a value, by the surveys up to a year; 0 if the values are not counts, or have their own errors. */
    double grainUpTo(int year) {
        List<Row> known = rows.stream().filter(row -> row.year() <= year).toList();
        if (known.stream().anyMatch(row -> row.value() == 0)) {
            return Math.min(leastUpTo(year), coarsest(known));
        }
        // An index is often rounded to whole numbers, and is no count for that.
        boolean areFish = (hasAges || hasEffort)
                && known.stream().allMatch(row -> row.value() == Math.rint(row.value()) && !(row.se() > 0));
        return areFish ? 1 : 0;
    }
}

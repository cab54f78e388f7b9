package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Counts the fish of a table by survey and by age or length class, whether a row is one fish or has a count.
 *
 * @param countKey how the user names the count column, such as {@code --count}
 * @param whereKey how the user filters rows
 */
public record FishTally(String countKey, String whereKey) {
    /** So many true counts would hardly all differ. */
    private static final int MANY_ROWS = 20;

    private static final int FEW_UNAGED = 5;

    /**
     * The tally. Rows of no known survey are left out if there are several, and otherwise belong to the one.
     *
     * @param classes each row's age or length class, whose whole part is used
     * @param surveys each row's label, from {@link SurveyYears}
     */
    public SurveyCounts of(FishTable rows, double[] classes, List<String> surveys, double[] counts) {
        List<String> named = SurveyYears.distinct(surveys);
        if (named.size() < 2) {
            return SurveyCounts.tally(
                    Collections.nCopies(classes.length, named.isEmpty() ? "" : named.get(0)), classes, counts);
        }
        List<Integer> unknown = IntStream.range(0, classes.length)
                .filter(i -> surveys.get(i).isEmpty())
                .mapToObj(rows::rowNumber)
                .toList();
        if (!unknown.isEmpty()) {
            rows.note("rows with no survey year were not counted (" + unknown.size() + " of " + rows.size() + "): "
                    + Wording.list(unknown) + ".");
            rows.keep(i -> !surveys.get(i).isEmpty(), "no survey year");
        }
        return SurveyCounts.tally(
                surveys,
                classes,
                IntStream.range(0, counts.length)
                        .mapToDouble(i -> surveys.get(i).isEmpty() ? Double.NaN : counts[i])
                        .toArray());
    }

    /** The tally of the rows that have an age, where {@code ages} is NaN for the others. */
    public SurveyCounts ofAged(FishTable rows, double[] ages, List<String> surveys, double[] counts) {
        return of(
                rows,
                ages,
                surveys,
                IntStream.range(0, ages.length)
                        .mapToDouble(i -> Double.isNaN(ages[i]) ? Double.NaN : counts[i])
                        .toArray());
    }

    /** That tally with the unaged fish added, by an age-length key of their own survey. */
    public SurveyCounts withUnaged(
            SurveyCounts aged,
            FishTable rows,
            double[] ages,
            double[] lengthsMm,
            List<String> surveys,
            double[] counts) {
        return new UnagedFish(labels(aged, surveys), ages, lengthsMm, counts).addedTo(aged, rows::note);
    }

    /** Each row's survey as a tally knows it. */
    static List<String> labels(SurveyCounts tally, List<String> surveys) {
        return tally.bySurvey().size() == 1
                ? Collections.nCopies(surveys.size(), tally.bySurvey().firstKey())
                : surveys;
    }

    /** The rows that an age-length key can use. The others are noted. */
    public static FishTable agedOrMeasured(FishTable table, Column age, Column length) {
        List<String> ages = table.texts(age);
        List<String> lengths = table.texts(length);
        IntPredicate isUsable = i -> !ages.get(i).isEmpty() || !lengths.get(i).isEmpty();
        if (ages.stream().allMatch(String::isEmpty)) {
            // This gives the usual error.
            return table.having(age);
        }
        List<Integer> unusable = IntStream.range(0, table.size())
                .filter(isUsable.negate())
                .mapToObj(table::rowNumber)
                .toList();
        if (!unusable.isEmpty()) {
            table.note("rows with neither an age nor a length were left out (" + unusable.size() + " of " + table.size()
                    + "): " + Wording.list(unusable) + ".");
        }
        table.plusGroup(age)
                .ifPresent(first -> table.note(
                        "age " + first + " is a plus group. Its fish are in the age-length key, and in no fit."));
        return table.keep(isUsable, "neither an age nor a length");
    }

    /**
     * Each row's count, and NaN where it has none.
     *
     * @param measure what the rows are told apart by, "age" or "length", and {@code values} each row's
     * @param guessed whether the column was found by its heading alone
     */
    public double[] counts(
            FishTable rows, Column column, boolean guessed, String measure, double[] values, List<String> surveys) {
        rows.having(column, "were not counted");
        String advice = advice();
        double[] counts = rows.numbers(column, 0, 1e12, "Use the number of fish caught. " + advice);
        Set<Map.Entry<String, Double>> seen = new HashSet<>();
        if (IntStream.range(0, values.length).anyMatch(i -> !seen.add(Map.entry(surveys.get(i), values[i])))) {
            if (guessed) {
                refuseSerialNumbers(column, counts);
            }
            rows.note("several rows have the same " + measure + ", and their counts were added. If they are different"
                    + " rivers or surveys, choose one with " + whereKey + ". " + advice);
        }
        return counts;
    }

    /**
     * The rows with each one repeated as often as its count says, for a fit that takes single fish. Rows without a
     * count are left out, unless none has one, as where only the unmeasured fish were counted in batches.
     */
    public FishTable eachFish(FishTable rows, Column column, boolean guessed) {
        if (rows.texts(column).stream().allMatch(String::isEmpty)) {
            return rows;
        }
        FishTable counted = rows.having(column);
        double[] counts = counted.numbers(column, 0, 1e12, "Use the number of fish. " + advice());
        if (guessed) {
            refuseSerialNumbers(column, counts);
        }
        return counted.at(CountedFish.positions(counted, column, counts, advice()));
    }

    /** Refuses weights that seem to be of all the fish that a row counts, and not of each. */
    public void refuseBatchWeights(FishTable rows, Column count, double[] lengthsMm, double[] weightsG) {
        if (CountedFish.areWeighedTogether(rows.numbers(count), lengthsMm, weightsG)) {
            throw new InputException(count.file() + ": the weights rise with column " + Wording.quote(count.name())
                    + ", so they seem to be of whole batches. Give the weight of one fish, or keep the single fish with "
                    + whereKey + " " + Wording.quote(count.name() + "=1") + ".");
        }
    }

    /**
     * Whether each row gives the mean length of its age: the heading says so, or no age comes twice in one year, place,
     * species, sex and level of {@code by}.
     */
    public static boolean areMeanLengths(FishTable rows, Column age, Column length, List<Column> by) {
        List<Column> apart = new ArrayList<>(by);
        apart.add(age);
        SurveyYears.guess(rows.table()).ifPresent(apart::add);
        apart.addAll(rows.table()
                .columns(heading -> ColumnRole.SITE.fits(heading)
                        || ColumnRole.SPECIES.fits(heading)
                        || heading.key().equals("sex")));
        return FishHeadings.saysMeans(length.heading())
                || Pooling.repeats(rows, apart).isEmpty();
    }

    /**
     * Warns if over a tenth of the rows have a length and no age, as when fish were picked for ageing by length.
     *
     * @param remedy how the user asks for an age-length key
     */
    public static void noteSubsample(FishTable table, Column age, String remedy) {
        List<String> ages = table.texts(age);
        FishTable unaged = table.keep(i -> ages.get(i).isEmpty());
        long measured = FishHeadings.columns(table.table(), ColumnRole.LENGTH).stream()
                .mapToLong(length -> unaged.texts(length).stream()
                        .filter(text -> !text.isEmpty())
                        .count())
                .max()
                .orElse(0);
        if (measured >= FEW_UNAGED && 10 * measured > table.size()) {
            table.note(
                    Wording.count(measured, "row") + " of " + table.size() + " have a length and no age. If fish were"
                            + " picked for ageing by their length, the aged ones alone bias Z. To count all through an"
                            + " age-length key, " + remedy + ".");
        }
    }

    String advice() {
        return "If each row is one fish, set " + countKey + " to " + SurveyColumns.NONE + ".";
    }

    private void refuseSerialNumbers(Column column, double[] counts) {
        if (counts.length >= MANY_ROWS
                && Arrays.stream(counts).distinct().count() == counts.length
                && Arrays.stream(counts).noneMatch(count -> count > Math.floor(count))) {
            throw new InputException(column.file() + ": column " + Wording.quote(column.name())
                    + " has another number in every row, so it may number the fish and not count them. " + advice()
                    + " If not, set it to this column.");
        }
    }

    /** Notes ages that are not whole. */
    public static void noteFractions(FishTable rows, double[] ages) {
        if (Arrays.stream(ages).anyMatch(age -> age > Math.floor(age))) {
            rows.note("some ages are not whole. The catch curve counts a fish by its completed years.");
        }
    }
}

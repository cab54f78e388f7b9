package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.stats.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The fish counted at each age, or in each length class, by one survey or several.
 *
 * @param bySurvey by the survey's label, which is its year; the one label is empty if the table names no year
 */
public record SurveyCounts(SortedMap<String, SortedMap<Integer, Double>> bySurvey) {
    /** The most surveys that one fit takes. */
    public static final int MAX_SURVEYS = 150;

    /** Adds up the rows that have a count. Each array has a value for every row. */
    public static SurveyCounts tally(List<String> surveys, double[] classes, double[] counts) {
        SortedMap<String, SortedMap<Integer, Double>> bySurvey = new TreeMap<>();
        for (int i = 0; i < classes.length; i++) {
            if (!Double.isNaN(counts[i])) {
                bySurvey.computeIfAbsent(surveys.get(i), survey -> new TreeMap<>())
                        .merge((int) classes[i], counts[i], Double::sum);
            }
        }
        if (bySurvey.size() > MAX_SURVEYS) {
            throw new InputException(
                    "the table has " + Wording.count(bySurvey.size(), "survey") + ", over the limit of " + MAX_SURVEYS
                            + ". Check which column is taken as the year, or keep fewer rows.");
        }
        return new SurveyCounts(Collections.unmodifiableSortedMap(bySurvey));
    }

    /** All surveys added together. */
    public SortedMap<Integer, Double> pooled() {
        SortedMap<Integer, Double> total = new TreeMap<>();
        bySurvey.values().forEach(counts -> counts.forEach((key, count) -> total.merge(key, count, Double::sum)));
        return total;
    }

    /** The same without the ages of a plus group, if there is one. */
    public SurveyCounts below(OptionalInt plusGroup) {
        if (plusGroup.isEmpty()) {
            return this;
        }
        SortedMap<String, SortedMap<Integer, Double>> kept = new TreeMap<>();
        bySurvey.forEach((survey, counts) -> kept.put(survey, new TreeMap<>(counts)));
        kept.values().forEach(counts -> counts.keySet().removeIf(age -> age >= plusGroup.getAsInt()));
        kept.values().removeIf(Map::isEmpty);
        return new SurveyCounts(kept);
    }

    public boolean isSeveral() {
        return bySurvey.size() > 1;
    }

    /** The year of the one survey, if there is one and the table gives it. */
    public Optional<Integer> year() {
        return bySurvey.size() == 1 ? SurveyTerms.yearOf(bySurvey.firstKey()) : Optional.empty();
    }

    /** The same without the surveys that caught nothing in a range, of which {@code notes} hears. */
    public SurveyCounts withFishIn(Span range, Consumer<String> notes) {
        SortedMap<String, SortedMap<Integer, Double>> kept = new TreeMap<>(bySurvey);
        kept.values().removeIf(counts -> caughtIn(counts, range) == 0);
        if (kept.isEmpty() || kept.size() == bySurvey.size()) {
            return this;
        }
        notes.accept("These surveys caught no fish in the range fitted, and were left out: "
                + Wording.list(bySurvey.keySet().stream()
                        .filter(survey -> !kept.containsKey(survey))
                        .toList())
                + ".");
        return new SurveyCounts(kept);
    }

    /** A sentence on how several surveys were fitted: apart, or together where {@link #fixSlopeIn} fails. */
    public String describeFit(boolean apart) {
        return "The fish are of " + Wording.count(bySurvey.size(), "survey") + " (" + Wording.list(bySurvey.keySet())
                + ")"
                + (apart
                        ? ". Each has its own level in the fit, and they share one Z."
                        : ", which have too few ages each for a level of their own, and were fitted as one. That is right"
                                + " if the years are those of hatching, or follow one year class at a steady effort.");
    }

    /** Whether a slope can be told from the surveys' own levels, with a degree of freedom to spare. */
    public boolean fixSlopeIn(Span range) {
        return bySurvey.values().stream()
                        .mapToLong(counts -> Math.max(0, caughtIn(counts, range) - 1))
                        .sum()
                >= 2;
    }

    private static long caughtIn(SortedMap<Integer, Double> counts, Span range) {
        return counts.entrySet().stream()
                .filter(each -> range.contains(each.getKey()) && each.getValue() > 0)
                .count();
    }
}

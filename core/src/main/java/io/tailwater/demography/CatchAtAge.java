package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The ages that enter a catch curve, each with its catch, and what is added to every catch before taking logs.
 *
 * @param surveys the survey of each age, if the table had several; otherwise empty
 */
public record CatchAtAge(List<Integer> ages, List<Double> catches, int added, List<String> surveys) {
    private static final int MOST_POINTS = 5_000;

    public CatchAtAge {
        ages = List.copyOf(ages);
        catches = List.copyOf(catches);
        surveys = List.copyOf(Objects.requireNonNullElse(surveys, List.of()));
    }

    /** The catches of one survey. */
    public CatchAtAge(List<Integer> ages, List<Double> catches, int added) {
        this(ages, catches, added, List.of());
    }

    /** Takes the ages of a range from a survey's counts. */
    public static CatchAtAge of(SortedMap<Integer, Double> countsByAge, Span range, ZeroCatches zeros) {
        CatchAtAge taken = take(countsByAge, range, zeros);
        long caught = taken.catches.stream().filter(count -> count > 0).count();
        if (taken.ages.size() < 3 || caught == 0) {
            throw new InputException("too few ages: a catch curve needs at least 3, and ages " + range
                    + " have fish at " + Wording.count(caught, "age") + ".");
        }
        return taken;
    }

    /**
     * The same from one survey or several.
     *
     * @param notes hears how surveys and ages with no fish were dealt with
     */
    public static CatchAtAge of(SurveyCounts counts, Span range, ZeroCatches zeros, Consumer<String> notes) {
        SurveyCounts kept = counts.withFishIn(range, notes);
        boolean apart = counts.isSeveral() && kept.fixSlopeIn(range);
        if (counts.isSeveral()) {
            notes.accept(kept.describeFit(apart));
        }
        Map<String, SortedMap<Integer, Double>> parts = apart ? kept.bySurvey() : Map.of("", kept.pooled());
        List<Integer> ages = new ArrayList<>();
        List<Double> catches = new ArrayList<>();
        List<String> surveys = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        parts.forEach((survey, byAge) -> {
            CatchAtAge part = take(byAge, range, zeros);
            ages.addAll(part.ages);
            catches.addAll(part.catches);
            surveys.addAll(Collections.nCopies(apart ? part.ages.size() : 0, survey));
            IntStream.rangeClosed(range.first(), range.last())
                    .filter(age -> byAge.getOrDefault(age, 0.0) == 0)
                    .forEach(age -> empty.add(label(age, survey)));
        });
        if (ages.size() > MOST_POINTS) {
            throw new InputException(
                    "the surveys have " + Wording.count(ages.size(), "age") + " in all, over the limit of "
                            + Wording.count(MOST_POINTS, "age") + ". Narrow the ages, or keep fewer surveys.");
        }
        if (!empty.isEmpty()) {
            notes.accept("No fish were caught at these ages, which "
                    + (zeros == ZeroCatches.DROP ? "were left out of" : "count as zero, plus one, in")
                    + " the catch curve: " + Wording.list(empty) + ".");
        }
        if (zeros == ZeroCatches.ADD_ONE && catches.stream().anyMatch(count -> count > 0 && count < 1)) {
            notes.accept("Adding 1 to catches under 1, such as catch per effort, flattens the catch curve, so Z is too"
                    + " low. Drop the zero catches, or give numbers of fish.");
        }
        return apart ? new CatchAtAge(ages, catches, added(zeros), surveys) : of(kept.pooled(), range, zeros);
    }

    /** From the age with the largest catch, taken as the first that the gear catches fully, to the oldest caught. */
    public static Span descendingLimb(SortedMap<Integer, Double> countsByAge) {
        List<Map.Entry<Integer, Double>> caught = countsByAge.entrySet().stream()
                .filter(age -> age.getValue() > 0)
                .toList();
        if (caught.isEmpty()) {
            throw new InputException("no fish were caught, so there is no catch curve.");
        }
        return new Span(
                Collections.max(caught, Map.Entry.comparingByValue()).getKey(),
                caught.get(caught.size() - 1).getKey());
    }

    /** The part of a range of ages that lies before a plus group, of which {@code notes} hears. */
    public static Span before(OptionalInt plusGroup, Span range, Consumer<String> notes) {
        int first = plusGroup.orElse(Integer.MAX_VALUE);
        if (range.last() < first) {
            return range;
        } else if (range.first() >= first) {
            throw new InputException(
                    "ages " + range + " lie within the plus group, " + first + "+. Choose younger ones.");
        }
        notes.accept("The fit ends at age " + (first - 1) + ", since age " + first + " is a plus group.");
        return new Span(range.first(), first - 1);
    }

    /** The same without the ages that fail a test. */
    public CatchAtAge keeping(IntPredicate age) {
        return keepingRows(row -> age.test(ages.get(row)));
    }

    /** The same without the positions that fail a test. */
    public CatchAtAge keepingRows(IntPredicate row) {
        List<Integer> kept = IntStream.range(0, ages.size()).filter(row).boxed().toList();
        return new CatchAtAge(
                kept.stream().map(ages::get).toList(),
                kept.stream().map(catches::get).toList(),
                added,
                surveys.isEmpty() ? surveys : kept.stream().map(surveys::get).toList());
    }

    /** Whether each age's survey is labeled with its year. */
    public boolean hasSurveyYears() {
        return !surveys.isEmpty()
                && surveys.stream()
                        .allMatch(survey -> SurveyTerms.yearOf(survey).isPresent());
    }

    /** The year that each age's fish hatched. {@code surveyYear} is asked only if the surveys' labels do not say. */
    public List<Integer> yearClasses(Supplier<Integer> surveyYear) {
        boolean labeled = hasSurveyYears();
        return IntStream.range(0, ages.size())
                .mapToObj(i ->
                        (labeled ? SurveyTerms.yearOf(surveys.get(i)).orElseThrow() : surveyYear.get()) - ages.get(i))
                .toList();
    }

    double[] logCatches() {
        return catches.stream()
                .mapToDouble(count -> StrictMath.log(count + added))
                .toArray();
    }

    /** Age, and then the surveys' terms. */
    Map<String, double[]> predictors() {
        Map<String, double[]> predictors = new LinkedHashMap<>();
        predictors.put("age", ages.stream().mapToDouble(Integer::doubleValue).toArray());
        predictors.putAll(new SurveyTerms(surveys).columns());
        return predictors;
    }

    String label(int row) {
        return label(ages.get(row), surveys.isEmpty() ? "" : surveys.get(row));
    }

    private static String label(int age, String survey) {
        return survey.isEmpty() ? String.valueOf(age) : age + " in " + survey;
    }

    private static CatchAtAge take(SortedMap<Integer, Double> countsByAge, Span range, ZeroCatches zeros) {
        List<Integer> ages = IntStream.rangeClosed(range.first(), range.last())
                .filter(age -> zeros == ZeroCatches.ADD_ONE || countsByAge.getOrDefault(age, 0.0) > 0)
                .boxed()
                .toList();
        return new CatchAtAge(
                ages,
                ages.stream().map(age -> countsByAge.getOrDefault(age, 0.0)).toList(),
                added(zeros));
    }

    private static int added(ZeroCatches zeros) {
        return zeros == ZeroCatches.ADD_ONE ? 1 : 0;
    }
}

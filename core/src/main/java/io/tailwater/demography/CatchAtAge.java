package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.stats.Regression;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The ages that enter a catch curve, each with its catch, and what is added to every catch before taking logs. */
public record CatchAtAge(List<Integer> ages, List<Double> catches, int added) {
    public CatchAtAge {
        ages = List.copyOf(ages);
        catches = List.copyOf(catches);
    }

    /** Takes the ages of a range from a survey's counts. */
    public static CatchAtAge of(SortedMap<Integer, Double> countsByAge, Span range, ZeroCatches zeros) {
        List<Integer> ages = IntStream.rangeClosed(range.first(), range.last())
                .filter(age -> zeros == ZeroCatches.ADD_ONE || countsByAge.getOrDefault(age, 0.0) > 0)
                .boxed()
                .toList();
        List<Double> catches =
                ages.stream().map(age -> countsByAge.getOrDefault(age, 0.0)).toList();
        long caught = catches.stream().filter(count -> count > 0).count();
        if (ages.size() < 3 || caught == 0) {
            throw new InputException("too few ages: a catch curve needs at least 3, and ages " + range
                    + " have fish at " + Wording.count(caught, "age") + ".");
        }
        return new CatchAtAge(ages, catches, zeros == ZeroCatches.ADD_ONE ? 1 : 0);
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

    /** The same without the ages that fail a test. */
    public CatchAtAge keeping(IntPredicate age) {
        List<Integer> kept = ages.stream().filter(age::test).toList();
        return new CatchAtAge(
                kept, kept.stream().map(each -> catches.get(ages.indexOf(each))).toList(), added);
    }

    /** ln(catch) on age and then on the further predictors; nothing if they are collinear. */
    Optional<Regression> regress(List<double[]> further) {
        List<double[]> predictors = new ArrayList<>(further);
        predictors.add(0, ages.stream().mapToDouble(Integer::doubleValue).toArray());
        return Regression.fit(
                catches.stream()
                        .mapToDouble(count -> StrictMath.log(count + added))
                        .toArray(),
                predictors);
    }
}

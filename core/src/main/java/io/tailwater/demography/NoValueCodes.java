package io.tailwater.demography;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the codes for "not aged" and "not measured" from real values. */
final class NoValueCodes {
    private static final Set<String> WORDS = Set.of(
            "?",
            "??",
            "unk",
            "unknown",
            "unaged",
            "not aged",
            "no age",
            "unreadable",
            "nd",
            "n.d.",
            "nr",
            "nm",
            "none",
            "missing",
            "not measured",
            "not weighed");
    private static final Set<Double> NINES =
            Set.of(99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99, 99_999.0, 999_999.0);
    private static final Set<Double> SMALL_NEGATIVES = Set.of(-1.0, -9.0, -9.9, -9.99);
    private static final int LEAST_SPIKE = 3;

    private NoValueCodes() {}

    static boolean isWord(String cell) {
        return WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /**
     * The codes among a column's numbers: the usual negative ones, and nines that stand clear of all other values.
     *
     * @param fewestOthers how many other values it takes to say so
     */
    static Set<Double> among(double[] values, int fewestOthers) {
        double[] others = Arrays.stream(values)
                .filter(value -> value > 0 && !NINES.contains(value))
                .toArray();
        double largest = Arrays.stream(others).max().orElse(0);
        Set<Double> codes = new HashSet<>();
        for (double value : values) {
            boolean standsClear = others.length >= fewestOthers && value > (value < 100 ? 2 : 1.25) * largest;
            if (SMALL_NEGATIVES.contains(value) || NINES.contains(-value) || (standsClear && NINES.contains(value))) {
                codes.add(value);
            }
        }
        return codes;
    }

    /** The nines that could be real, but are much commoner than any value near them. */
    static Set<Double> doubtful(double[] values) {
        return NINES.stream()
                .filter(nines -> {
                    long times = Arrays.stream(values).filter(v -> v == nines).count();
                    return times >= LEAST_SPIKE && times > LEAST_SPIKE * commonestNear(nines, values) + 1;
                })
                .collect(Collectors.toSet());
    }

    private static long commonestNear(double nines, double[] values) {
        return Arrays.stream(values)
                .filter(value -> value != nines && Math.abs(value - nines) < nines / 5)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
    }
}

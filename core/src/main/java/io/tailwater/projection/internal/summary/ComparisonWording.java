package io.tailwater.projection.internal.summary;

import io.tailwater.Wording;
import io.tailwater.projection.Percent;
import io.tailwater.projection.Range;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A comparison of scenarios in words for a manager. */
final class ComparisonWording {
    private ComparisonWording() {}

    /**
     * The sentences.
     *
     * @param ratio the scenario's fish over the baseline's, in the last year
     * @param higher the share of pairs in which the scenario ends with more fish; {@code lower}, with fewer
     */
    static String of(
            String baseline, int years, Range ratio, double higher, double lower, @Nullable Double extinction) {
        String when = "After " + Wording.count(years, "year");
        String name = Wording.quote(baseline);
        if (higher == 0 && lower == 0) {
            return when + " it leaves as many fish as " + name + " in every future." + risk(extinction);
        }
        String spread = change(ratio.lower()).equals(change(ratio.upper()))
                ? ""
                : " (from " + change(ratio.lower()) + " to " + change(ratio.upper()) + " in 95% of futures)";
        return when + " it typically leaves " + change(ratio.median()) + " fish "
                + (change(ratio.median()).endsWith("many") ? "as " : "than ") + name + spread + ". It leaves "
                + (higher >= lower ? "more" : "fewer") + " in " + Percent.of(Math.max(higher, lower)) + " of futures."
                + risk(extinction);
    }

    private static String change(double ratio) {
        if (!(ratio < 1e6)) {
            return "vastly more";
        }
        if (ratio >= 2) {
            return String.format(Locale.ROOT, ratio < 10 ? "%.1f" : "%,.0f", ratio) + " times as many";
        }
        if (Math.abs(ratio - 1) < 0.0005) {
            return "about as many";
        }
        return Percent.of(Math.abs(ratio - 1)) + (ratio > 1 ? " more" : " fewer");
    }

    private static String risk(@Nullable Double difference) {
        if (difference == null || Math.abs(difference) < 0.0005) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                " It %s the risk of quasi-extinction by %.1f percentage points.",
                difference > 0 ? "raises" : "lowers",
                100 * Math.abs(difference));
    }
}

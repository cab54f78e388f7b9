package io.tailwater.study.internal.calibration;

import io.tailwater.projection.Percent;
import io.tailwater.stats.Estimate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a fit shows, in sentences that say no more than its numbers. */
final class Findings {
    static final double LIKELY = 0.9;
    /** The prior chance of a lasting loss is about a fifth, so this asks the counts for odds of over ten to one. */
    private static final double UNLIKELY = 0.02;
    /** Limits that keep more than this share of their prior width have hardly been narrowed. */
    private static final double HARDLY_NARROWED = 0.7;

    private Findings() {}

    static String trend(Estimate trend, String subject) {
        String pace = String.format(
                Locale.ROOT,
                "%+.1f%% a year (95%% limits %+.1f%% to %+.1f%%)",
                100 * (trend.estimate() - 1),
                100 * (trend.lower() - 1),
                100 * (trend.upper() - 1));
        String way = trend.lower() > 1 ? " rose: " : trend.upper() < 1 ? " fell: " : " showed no clear trend: ";
        return "Over the last ten years or so, " + subject + way + pace + "."
                + (trend.lower() > 1 || trend.upper() < 1
                        ? " The projections keep that pace only as far as the whole series shows a steady drift, and not ups and downs."
                        : "");
    }

    static String effect(String metric, double chance, Estimate slope, boolean isLogarithm) {
        String size = String.format(
                Locale.ROOT,
                "%.3g%s (95%% limits %.3g to %.3g).",
                slope.estimate(),
                isLogarithm ? "% for each 1% more" : " for each unit",
                slope.lower(),
                slope.upper());
        return "The chance that " + metric + " has an effect is " + odds(chance)
                + (chance >= LIKELY ? ". " : ", too low to call it proven. ") + "If it has, "
                + (isLogarithm ? "recruitment" : "ln(recruitment)") + " changes by " + size;
    }

    static String lasting(double chance, boolean isProven) {
        String ifAny = isProven ? "" : ", if flow has an effect";
        String odds = ": the chance that a quarter of a bad year's loss is still there five years on is " + odds(chance)
                + ".";
        if (chance < UNLIKELY || chance > LIKELY) {
            return "A loss to flow seems to " + (chance > LIKELY ? "last" : "pass") + ifAny + odds;
        }
        return "The counts cannot tell a lasting loss from a passing one" + ifAny + odds
                + " The projections carry both, and their later years hang on it.";
    }

    private static String odds(double chance) {
        return chance < 0.01 ? "under 1%" : chance > 0.99 ? "over 99%" : Percent.of(chance);
    }

    /** The same for a population, whose steepness is null unless it was fitted. */
    static String lasting(Stock stock, @Nullable Estimate steepness) {
        if (steepness == null) {
            return "Whether a loss lasts or passes was not fitted: "
                    + (stock.isCrowded()
                            ? "the study's steepness decides it."
                            : "with no density dependence, every loss lasts.");
        }
        String limits = String.format(
                Locale.ROOT,
                "%.2f (95%% limits %.2f to %.2f)",
                steepness.estimate(),
                steepness.lower(),
                steepness.upper());
        return steepness.upper() - steepness.lower()
                        > HARDLY_NARROWED * (stock.steepness(0.975) - stock.steepness(0.025))
                ? "The counts cannot tell a lasting loss from a passing one: the steepness, " + limits
                        + ", is still about as uncertain as that of fish stocks in general."
                : "How far a loss is made good depends on the steepness, which the counts put at " + limits + ".";
    }

    /** Only standard errors, or a second look at a year class, part its luck from the survey's error. */
    static Optional<String> errors(List<Series> series) {
        return Optional.of(
                        "One index without standard errors cannot tell a year class's luck from the survey's error. Their sum is measured, and the projections allow for any split.")
                .filter(sentence -> series.size() == 1
                        && series.get(0).ages().size() == 1
                        && !series.get(0).hasErrors()
                        && !series.get(0).ofAllFish());
    }
}

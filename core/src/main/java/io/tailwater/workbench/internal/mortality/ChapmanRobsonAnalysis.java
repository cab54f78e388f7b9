package io.tailwater.workbench.internal.mortality;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.SurveyCounts;
import io.tailwater.demography.mortality.ChapmanRobson;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.Span;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code fit chapman-robson}: survival from the mean age of the catch. */
final class ChapmanRobsonAnalysis {
    static final Analysis ANALYSIS = new Analysis(
            "fit chapman-robson",
            Topic.MORTALITY,
            "Chapman-Robson survival",
            "Annual survival from the mean age of the catch, which ages with no fish do not bias.",
            List.of(
                    Settings.FILE,
                    Settings.AGE,
                    CatchSettings.COUNT,
                    CatchSettings.AGES,
                    CatchSettings.YEAR,
                    Settings.WHERE,
                    CatchSettings.AGE_LENGTH_KEY,
                    CatchSettings.KEYED_LENGTH,
                    Settings.LENGTH_UNIT),
            ChapmanRobsonAnalysis::compute);

    private static final double WIDE_SCATTER = 2;

    /** The estimate, the ages that it used, and if there are several surveys each one's own. */
    record Result(
            int firstAge,
            int lastAge,
            @JsonUnwrapped ChapmanRobson estimate,
            @Nullable Map<String, ChapmanRobson> surveys) {}

    private ChapmanRobsonAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        SurveyCounts all = CatchSettings.counted(inputs);
        CatchSettings.plusGroup(inputs).ifPresent(age -> {
            throw new InputException("the Chapman-Robson estimate needs the age of every old fish, and age " + age
                    + " is a plus group. Use fit catch-curve, which leaves it out without bias.");
        });
        Span ages = usable(
                inputs.find(CatchSettings.AGES).orElseGet(() -> CatchAtAge.descendingLimb(all.pooled())), all, inputs);
        SurveyCounts counts = all.withFishIn(ages, inputs::warn);
        if (counts.isSeveral() && !counts.fixSlopeIn(ages)) {
            inputs.warn(counts.describeFit(false));
            counts = new SurveyCounts(new TreeMap<>(Map.of("", counts.pooled())));
        }
        ChapmanRobson estimate = ChapmanRobson.of(counts, ages);
        SortedMap<Integer, Double> used = counts.pooled().subMap(ages.first(), ages.last() + 1);
        if (used.values().stream().anyMatch(count -> count != Math.rint(count))) {
            inputs.warn("Some catches are not whole numbers. The standard errors take them as numbers of fish.");
        }
        int peak = CatchAtAge.descendingLimb(used).first();
        if (peak > ages.first()) {
            inputs.warn("The catch is larger at age " + peak + " than at age " + ages.first()
                    + ". If the gear misses young" + " fish, survival is too high: start --ages later.");
        }
        if (estimate.dispersion() > WIDE_SCATTER) {
            inputs.warn(
                    "The catches scatter more than sampling explains, as when recruitment varies. Report the limits of"
                            + " Z_overdispersed.");
        }
        Result result =
                new Result(ages.first(), ages.last(), estimate, counts.isSeveral() ? each(counts, ages, inputs) : null);
        return new Outcome(result, () -> exhibits(result, used));
    }

    /** The range cut to the ages that the table has: an age before the first fish would pass for a year survived. */
    private static Span usable(Span asked, SurveyCounts counts, Inputs inputs) {
        SortedMap<Integer, Double> pooled = counts.pooled();
        SortedMap<Integer, Double> within = pooled.subMap(asked.first(), asked.last() + 1);
        int first = within.entrySet().stream()
                .filter(age -> age.getValue() > 0)
                .findFirst()
                .orElseThrow(() -> new InputException("no fish of ages " + asked + " were caught. Check --ages."))
                .getKey();
        Span ages = new Span(first, Math.min(asked.last(), pooled.lastKey()));
        if (!inputs.has(CatchSettings.AGES)) {
            inputs.warn("The estimate uses ages " + ages
                    + ", from the largest catch to the oldest fish. Set --ages to choose others.");
        } else if (first > asked.first()) {
            inputs.warn("The estimate starts at age " + first + ", the first of --ages with fish.");
        }
        if (pooled.tailMap(ages.last() + 1).values().stream().anyMatch(count -> count > 0)) {
            inputs.warn("Fish older than " + ages.last()
                    + " were left out, which makes this estimate of survival too low.");
        }
        return ages;
    }

    private static Map<String, ChapmanRobson> each(SurveyCounts counts, Span ages, Inputs inputs) {
        inputs.warn(counts.describeFit(true));
        Map<String, ChapmanRobson> surveys = new LinkedHashMap<>();
        counts.bySurvey().forEach((survey, byAge) -> {
            try {
                surveys.put(survey, ChapmanRobson.of(new SurveyCounts(new TreeMap<>(Map.of(survey, byAge))), ages));
            } catch (InputException e) {
                inputs.warn("Survey " + Wording.quote(survey) + " has no estimate of its own: " + e.getMessage());
            }
        });
        return surveys;
    }

    private static List<Exhibit> exhibits(Result result, SortedMap<Integer, Double> catches) {
        ChapmanRobson estimate = result.estimate();
        double survival = estimate.annualSurvival();
        boolean scattered = estimate.dispersion() > 1 && estimate.parameters().containsKey("Z_overdispersed");
        Estimate limits = requireNonNull(estimate.parameters().get(scattered ? "Z_overdispersed" : "Z"));
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                EstimateSheets.of("Chapman-Robson estimates", estimate.parameters()),
                new Remark(String.format(
                        Locale.ROOT,
                        "Each year %.1f%% of these fish survive (95%% limits %.1f%% to %.1f%%%s), judged from %s fish of ages"
                                + " %d-%d, if recruitment is steady and the gear catches them all alike.",
                        100 * survival,
                        100 * StrictMath.exp(-limits.upper()),
                        100 * StrictMath.exp(-limits.lower()),
                        scattered ? ", allowing for scatter" : "",
                        Wording.number(estimate.n()),
                        result.firstAge(),
                        result.lastAge())),
                Chart.of("Catch at age", Axis.whole("Age (years)"), Axis.linear("Fish caught"))
                        .add(Series.bars(
                                "Catch",
                                catches.keySet().stream()
                                        .mapToDouble(Integer::doubleValue)
                                        .toArray(),
                                catches.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()))
                        .add(Series.curve(
                                "Expected at this survival",
                                result.firstAge(),
                                result.lastAge(),
                                age -> estimate.n()
                                        * (1 - survival)
                                        * StrictMath.pow(survival, age - result.firstAge())))));
        if (result.surveys() != null) {
            Sheet sheet = Sheet.of("Each survey alone", "Survey", "Fish", "Survival", "SE", "Lower 95%", "Upper 95%");
            result.surveys().forEach((survey, own) -> {
                Estimate rate = requireNonNull(own.parameters().get("S"));
                sheet.row(survey, own.n(), rate.estimate(), rate.se(), rate.lower(), rate.upper());
            });
            exhibits.add(sheet);
        }
        return exhibits;
    }
}

package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.FlowRegime;
import io.tailwater.hydrology.internal.indicator.Season;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Asks how the indicators differ between the water years before and after an impact, such as a dam.
 *
 * @param before these years alone set the thresholds and the ranges of variability
 * @param shuffles how often the years are reshuffled between the periods, for the significance counts
 */
public record AlterationRequest(
        Span before,
        Span after,
        WaterYears waterYears,
        int fillGaps,
        boolean parametric,
        IndicatorSettings settings,
        int shuffles,
        long seed) {
    /** The names that {@link #parse} knows. */
    public static final List<String> OPTIONS = FlowOptions.names(
            IndicatorSettings.OPTIONS,
            "before",
            "after",
            "water_year_start",
            "fill_gaps",
            "parametric",
            "shuffles",
            "seed");

    private static final int MOST_SHUFFLES = 10_000;
    private static final int USUAL_YEARS = 20;

    public AlterationRequest {
        if (before.overlaps(after)) {
            throw new InputException("The years before, " + WholeYears.named(before) + ", and after, "
                    + WholeYears.named(after) + ", overlap. Put each year in one period only.");
        }
        if (shuffles < 0 || shuffles > MOST_SHUFFLES) {
            throw new InputException("There may be from 0 to " + Wording.count(MOST_SHUFFLES, "shuffle") + ".");
        }
    }

    /** Reads options named as in {@link #OPTIONS}, with hyphens or underscores. */
    public static AlterationRequest parse(Map<String, String> text) {
        FlowOptions options = new FlowOptions(text, OPTIONS);
        Supplier<InputException> needed = () -> new InputException(
                "The water years both before and after the impact are needed, such as 1949-1982 and 1984-2001.");
        boolean parametric = options.flag("parametric");
        return new AlterationRequest(
                options.get("before", FlowOptions::years).orElseThrow(needed),
                options.get("after", FlowOptions::years).orElseThrow(needed),
                options.waterYears(),
                options.fillGaps(),
                parametric,
                IndicatorSettings.parse(options, parametric),
                options.whole("shuffles", 0, MOST_SHUFFLES).orElse(1_000L).intValue(),
                options.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L));
    }

    public Alteration run(DailyDischarge discharge) {
        DailyDischarge record = discharge.filled(fillGaps);
        List<String> warnings = new ArrayList<>();
        WholeYears earlier = period(record, before, "before", warnings);
        WholeYears later = period(record, after, "after", warnings);
        if (after.first() < before.first()) {
            warnings.add("The years given as after come first. Those given as before are the reference all the same.");
        }
        FlowThresholds thresholds = earlier.thresholds(settings);
        List<Integer> years =
                Stream.concat(earlier.years().stream(), later.years().stream()).toList();
        DateRun dates = waterYears.days(Collections.min(years), Collections.max(years));
        FlowRegime regime = new FlowRegime(dates.first(), record.in(dates), thresholds, settings);
        List<Season> seasons = years.stream()
                .map(year -> new Season(regime, List.of(waterYears.days(year, year))))
                .toList();
        List<int[]> orders = orders(years.size());
        Map<String, Alteration.Change> changes = new LinkedHashMap<>();
        for (Indicator indicator : Indicator.all(parametric, waterYears)) {
            double[] values = seasons.stream().mapToDouble(indicator::of).toArray();
            changes.put(
                    indicator.name(), change(indicator, values, earlier.years().size(), orders));
        }
        return new Alteration(
                waterYears.startMonth(),
                parametric,
                fillGaps,
                settings,
                shuffles,
                seed,
                earlier.years(),
                later.years(),
                thresholds,
                changes,
                warnings);
    }

    private WholeYears period(DailyDischarge record, Span years, String name, List<String> warnings) {
        WholeYears whole = new WholeYears(record, waterYears, years).required(warnings::add);
        int count = whole.years().size();
        if (count < USUAL_YEARS) {
            warnings.add("The period " + name + " has " + Wording.count(count, "whole water year")
                    + ". With fewer than " + USUAL_YEARS + ", a wet or dry spell can pass for alteration.");
        }
        return whole;
    }

    /** Every indicator is tried on the same orders of the years. */
    private List<int[]> orders(int years) {
        UniformRandomProvider random = new SplitMix64(seed);
        PermutationSampler sampler = new PermutationSampler(random, years, years);
        return Stream.generate(sampler::sample).limit(shuffles).toList();
    }

    private Alteration.Change change(Indicator indicator, double[] values, int split, List<int[]> orders) {
        Center center = Center.of(parametric);
        double[] centers = new double[orders.size()];
        double[] dispersions = new double[orders.size()];
        double[] mixed = new double[values.length];
        for (int i = 0; i < orders.size(); i++) {
            int[] order = orders.get(i);
            Arrays.setAll(mixed, year -> values[order[year]]);
            PeriodSummary first = PeriodSummary.of(indicator, Arrays.copyOf(mixed, split), center);
            PeriodSummary second = PeriodSummary.of(indicator, Arrays.copyOfRange(mixed, split, mixed.length), center);
            centers[i] = Deviation.ofCenters(indicator, first, second);
            dispersions[i] = Deviation.ofDispersions(first, second);
        }
        double[] earlier = Arrays.copyOf(values, split);
        double[] later = Arrays.copyOfRange(values, split, values.length);
        PeriodSummary first = PeriodSummary.of(indicator, earlier, center);
        PeriodSummary second = PeriodSummary.of(indicator, later, center);
        return new Alteration.Change(
                first,
                second,
                Deviation.of(Deviation.ofCenters(indicator, first, second), centers),
                Deviation.of(Deviation.ofDispersions(first, second), dispersions),
                RangeOfVariability.of(indicator, earlier, later, center));
    }
}

package io.tailwater.hydrology;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.Season;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Asks how the indicators differ between the water years before and after an impact, such as a dam.
 *
 * @param before these years alone set the thresholds and the ranges of variability
 * @param shuffles how often the years are reshuffled between the periods, for the significance counts
 * @param indicators the names of those wanted; empty for all
 */
public record AlterationRequest(
        Span before,
        Span after,
        WaterYears waterYears,
        int fillGaps,
        boolean parametric,
        IndicatorSettings settings,
        int shuffles,
        long seed,
        List<String> indicators) {
    /** The names that {@link #parse} knows. */
    public static final List<String> OPTIONS = FlowOptions.names(
            IndicatorSettings.OPTIONS,
            "before",
            "after",
            "water_year_start",
            "fill_gaps",
            "parametric",
            "indicators",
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
        indicators = indicators.stream()
                .map(Indicator::named)
                .map(Indicator::name)
                .distinct()
                .toList();
    }

    /** Asks for all indicators. */
    public AlterationRequest(
            Span before,
            Span after,
            WaterYears waterYears,
            int fillGaps,
            boolean parametric,
            IndicatorSettings settings,
            int shuffles,
            long seed) {
        this(before, after, waterYears, fillGaps, parametric, settings, shuffles, seed, List.of());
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
                options.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L),
                options.get("indicators", FlowOptions::items).orElse(List.of()));
    }

    public Alteration run(DailyDischarge discharge) {
        DailyDischarge record = discharge.filled(fillGaps);
        List<String> warnings = new ArrayList<>();
        IndicatorYears earlier = new IndicatorYears(record, waterYears, before);
        IndicatorYears later = new IndicatorYears(record, waterYears, after);
        List<Indicator> wanted = indicators.isEmpty()
                ? Indicator.all(parametric, waterYears)
                : indicators.stream().map(Indicator::named).toList();
        boolean byOwnDays = !indicators.isEmpty() || earlier.isSeasonal() || later.isSeasonal();
        choose(earlier, byOwnDays ? wanted : List.of(), "before", warnings);
        choose(later, byOwnDays ? wanted : List.of(), "after", warnings);
        if (after.first() < before.first()) {
            warnings.add("The years given as after come first. Those given as before are the reference all the same.");
        }
        FlowThresholds thresholds = earlier.whole().thresholds(settings);
        warnings.addAll(earlier.whole().doubts(thresholds, wanted));
        Map<Integer, Season> seasons = IndicatorYears.seasons(List.of(earlier, later), thresholds, settings);
        Map<Integer, List<int[]>> orders = new HashMap<>();
        Map<String, Alteration.Change> changes = new LinkedHashMap<>();
        for (Indicator indicator : wanted) {
            double[] first = values(indicator, earlier, seasons);
            double[] values = DoubleStream.concat(
                            Arrays.stream(first), Arrays.stream(values(indicator, later, seasons)))
                    .toArray();
            boolean inBoth = first.length > 0 && values.length > first.length;
            changes.put(
                    indicator.name(),
                    change(
                            indicator,
                            values,
                            first.length,
                            inBoth ? orders.computeIfAbsent(values.length, this::orders) : List.of()));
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

    private static double[] values(Indicator indicator, IndicatorYears period, Map<Integer, Season> seasons) {
        return period.years().stream()
                .filter(year -> period.has(indicator, year))
                .mapToDouble(year -> indicator.of(requireNonNull(seasons.get(year))))
                .toArray();
    }

    private static void choose(IndicatorYears period, List<Indicator> byOwnDays, String name, List<String> warnings) {
        period.choose(byOwnDays, warnings::add);
        int count = period.years().size();
        boolean allWhole = count == period.whole().years().size();
        if (count < USUAL_YEARS) {
            warnings.add(
                    "The period " + name + " has " + Wording.count(count, allWhole ? "whole water year" : "water year")
                            + ". With fewer than " + USUAL_YEARS + ", a wet or dry spell can pass for alteration.");
        }
    }

    /** Indicators with equally many years are tried on the same orders of them. */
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
                later.length == 0 ? null : RangeOfVariability.of(indicator, earlier, later, center));
    }
}

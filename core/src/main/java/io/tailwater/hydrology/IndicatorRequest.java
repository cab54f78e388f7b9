package io.tailwater.hydrology;

import io.tailwater.Wording;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.hydrology.internal.indicator.FlowRegime;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the Indicators of Hydrologic Alteration of each water year that has their days.
 *
 * @param years the record is cut to these before thresholds are set; null for all
 * @param fillGaps gaps of up to so many days are filled
 * @param parametric whether tables show means rather than medians; the result holds both
 * @param indicators the names of those wanted; empty for all
 */
public record IndicatorRequest(
        @Nullable Span years,
        WaterYears waterYears,
        int fillGaps,
        boolean parametric,
        IndicatorSettings settings,
        List<String> indicators) {
    /** The names that {@link #parse} knows. */
    public static final List<String> OPTIONS = FlowOptions.names(
            IndicatorSettings.OPTIONS, "years", "water_year_start", "fill_gaps", "parametric", "indicators");

    /** Those of them that bear on {@link #components}. */
    public static final List<String> COMPONENT_OPTIONS = OPTIONS.stream()
            .filter(name -> !name.matches("parametric|indicators|pulses|(low|high)_pulse"))
            .toList();

    public IndicatorRequest {
        indicators = indicators.stream()
                .map(Indicator::named)
                .map(Indicator::name)
                .distinct()
                .toList();
    }

    /** Reads options named as in {@link #OPTIONS}, with hyphens or underscores. */
    public static IndicatorRequest parse(Map<String, String> text) {
        FlowOptions options = new FlowOptions(text, OPTIONS);
        boolean parametric = options.flag("parametric");
        return new IndicatorRequest(
                options.get("years", FlowOptions::years).orElse(null),
                options.waterYears(),
                options.fillGaps(),
                parametric,
                IndicatorSettings.parse(options, parametric),
                options.get("indicators", FlowOptions::items).orElse(List.of()));
    }

    public IndicatorTable run(DailyDischarge discharge) {
        DailyDischarge record = discharge.filled(fillGaps);
        List<String> warnings = new ArrayList<>();
        IndicatorYears period = new IndicatorYears(record, waterYears, years);
        List<Indicator> wanted = wanted();
        period.choose(indicators.isEmpty() && !period.isSeasonal() ? List.of() : wanted, warnings::add);
        WholeYears whole = period.whole();
        FlowThresholds thresholds = whole.thresholds(settings);
        SortedMap<Integer, Map<String, Double>> byYear = new TreeMap<>();
        SortedMap<Integer, Integer> filledDays = new TreeMap<>();
        IndicatorYears.seasons(List.of(period), thresholds, settings).forEach((year, season) -> {
            DateRun dates = whole.inRecord(year, year);
            Map<String, Double> values = new LinkedHashMap<>(2 * wanted.size());
            wanted.forEach(indicator ->
                    values.put(indicator.name(), period.has(indicator, year) ? indicator.of(season) : Double.NaN));
            byYear.put(year, Collections.unmodifiableMap(values));
            if (record.filledDaysIn(dates) > 0) {
                filledDays.put(year, record.filledDaysIn(dates));
            }
        });
        warnings.addAll(whole.doubts(thresholds, wanted));
        int wholeYears = whole.years().size();
        if (wholeYears > 0 && wholeYears < 10 && wanted.stream().anyMatch(Indicator::needsThresholds)) {
            warnings.add("The thresholds rest on " + Wording.count(wholeYears, "water year")
                    + ", too few to tell the flood of one year in ten. Twenty or more are usual.");
        }
        return new IndicatorTable(
                waterYears.startMonth(),
                parametric,
                fillGaps,
                settings,
                thresholds,
                byYear,
                period.leftOut(),
                filledDays,
                warnings);
    }

    /** Each day's flow component, in whole years and partial ones alike. */
    public DailyComponents components(DailyDischarge discharge) {
        DailyDischarge record = discharge.filled(fillGaps);
        WholeYears whole = new WholeYears(record, waterYears, years);
        DateRun dates = whole.inRecord();
        FlowThresholds thresholds = whole.thresholds(settings);
        FlowRegime regime = new FlowRegime(dates.first(), record.in(dates), thresholds, settings);
        List<String> warnings = new ArrayList<>();
        if (whole.years().isEmpty()) {
            warnings.add("No water year is whole, so the thresholds come from the days that there are, and floods are"
                    + " not told from pulses unless their thresholds are set.");
        }
        warnings.addAll(EmptyThresholds.warnings(
                thresholds,
                whole.daily(),
                Indicator.all(false, waterYears).stream()
                        .filter(each -> each.group().isComponent())
                        .toList()));
        whole.noteYearsOutside(warnings::add);
        Gap.filledNote(record.gapsIn(dates)).ifPresent(warnings::add);
        List<DailyComponents.Day> days = IntStream.range(0, regime.days())
                .mapToObj(day -> new DailyComponents.Day(
                        regime.date(day), regime.flow(day), regime.component(day), record.isFilled(regime.date(day))))
                .toList();
        return new DailyComponents(settings, thresholds, days, warnings);
    }

    /** The 67 of the form that was asked for, and then the other form of those that have two. */
    private List<Indicator> wanted() {
        if (!indicators.isEmpty()) {
            return indicators.stream().map(Indicator::named).toList();
        }
        return Stream.of(parametric, !parametric)
                .flatMap(form -> Indicator.all(form, waterYears).stream())
                .distinct()
                .toList();
    }
}

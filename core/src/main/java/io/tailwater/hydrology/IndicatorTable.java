package io.tailwater.hydrology;

import io.tailwater.Wording;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The Indicators of Hydrologic Alteration of each water year that has their days.
 *
 * @param years each year's indicators by name; an undefined one is NaN here and null in JSON
 * @param yearsLeftOut the years of the record that lack a day of every indicator
 * @param filledDays how many days were filled, in each year that has any
 */
public record IndicatorTable(
        int waterYearStart,
        boolean parametric,
        int fillGaps,
        IndicatorSettings settings,
        FlowThresholds thresholds,
        SortedMap<Integer, Map<String, Double>> years,
        List<Integer> yearsLeftOut,
        SortedMap<Integer, Integer> filledDays,
        List<String> warnings) {

    /** One indicator in each year, in order. */
    public double[] values(String indicator) {
        return years.values().stream()
                .mapToDouble(year -> year.getOrDefault(indicator, Double.NaN))
                .toArray();
    }

    /** A row for each year with a column for each indicator, and then the {@link #overview}. */
    public List<Exhibit> exhibits() {
        List<Indicator> indicators = indicators();
        List<String> headings = new ArrayList<>(List.of("water_year"));
        indicators.forEach(indicator -> headings.add(indicator.name() + indicator.unitInHeading()));
        headings.add("filled_days");
        Sheet sheet = Sheet.of("Indicators by water year", headings);
        years.forEach((year, values) -> {
            List<Object> row = new ArrayList<>(List.of(year));
            indicators.forEach(each -> row.add(shown(each, values.getOrDefault(each.name(), Double.NaN))));
            row.add(filledDays.getOrDefault(year, 0));
            sheet.row(row);
        });
        return Stream.concat(Stream.of(sheet), overview().stream()).toList();
    }

    /** Each indicator summed up over the years, and the thresholds. */
    public List<Exhibit> overview() {
        Sheet sheet = Sheet.of(
                "Summary of " + Wording.count(years.size(), "water year") + ", "
                        + WholeYears.named(new Span(years.firstKey(), years.lastKey())),
                "Indicator",
                "Name",
                "Years",
                parametric ? "Mean" : "Median",
                parametric ? "CV" : "Dispersion",
                "Least",
                "Greatest");
        List<Indicator> held = indicators();
        List<Indicator> ofForm = Indicator.all(parametric, new WaterYears(waterYearStart));
        for (Indicator indicator : held.containsAll(ofForm) ? ofForm : held) {
            PeriodSummary summary = PeriodSummary.of(indicator, values(indicator.name()), Center.of(parametric));
            sheet.row(
                    indicator.label(),
                    indicator.name(),
                    summary.years(),
                    indicator.cell(summary.center()),
                    summary.dispersion(),
                    indicator.cell(summary.least()),
                    indicator.cell(summary.greatest()));
        }
        return List.of(sheet, thresholds.sheet(settings));
    }

    private List<Indicator> indicators() {
        return years.values().iterator().next().keySet().stream()
                .map(Indicator::named)
                .toList();
    }

    private static Object shown(Indicator indicator, double value) {
        boolean whole = indicator.measure() == Indicator.Measure.COUNT || indicator.measure() == Indicator.Measure.DATE;
        if (whole && value == Math.rint(value)) {
            return (int) value;
        }
        return value;
    }
}

package io.tailwater.hydrology;

import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How each of the 67 indicators differs between two periods. Undefined numbers are NaN here and null in JSON.
 *
 * @param yearsBefore the water years that were used
 * @param thresholds those of the years before, which were applied to both periods
 */
public record Alteration(
        int waterYearStart,
        boolean parametric,
        int fillGaps,
        IndicatorSettings settings,
        int shuffles,
        long seed,
        List<Integer> yearsBefore,
        List<Integer> yearsAfter,
        FlowThresholds thresholds,
        Map<String, Change> indicators,
        List<String> warnings) {

    /**
     * One indicator in both periods.
     *
     * @param rva null if fewer than two of the years before have a value, or no year after has its days
     */
    public record Change(
            PeriodSummary before,
            PeriodSummary after,
            Deviation centerDeviation,
            Deviation dispersionDeviation,
            @Nullable RangeOfVariability rva) {}

    private static final RangeOfVariability.Category NO_CATEGORY =
            new RangeOfVariability.Category(Double.NaN, 0, Double.NaN);
    private static final RangeOfVariability NO_RANGE =
            new RangeOfVariability(Double.NaN, Double.NaN, NO_CATEGORY, NO_CATEGORY, NO_CATEGORY);

    /** The {@link #overview}, and then the tables of dispersion and of the ranges of variability. */
    public List<Exhibit> exhibits() {
        return Stream.concat(overview().stream(), Stream.of(dispersions(), ranges()))
                .toList();
    }

    /** The alteration table, a chart of its factors, and the thresholds. */
    public List<Exhibit> overview() {
        String center = parametric ? "Mean" : "Median";
        Sheet sheet = Sheet.of(
                "Alteration from " + period(yearsBefore) + " to " + period(yearsAfter),
                "Indicator",
                center + " before",
                center + " after",
                "Deviation factor",
                "Significance count",
                "P",
                "RVA low",
                "RVA middle",
                "RVA high");
        forEach((indicator, change) -> sheet.row(
                indicator.label(),
                indicator.cell(change.before().center()),
                indicator.cell(change.after().center()),
                change.centerDeviation().factor(),
                change.centerDeviation().significanceCount(),
                change.centerDeviation().pValue(),
                range(change).low().alteration(),
                range(change).middle().alteration(),
                range(change).high().alteration()));
        Remark key =
                new Remark("An RVA factor is (observed - expected) / expected years in the low, middle or high part"
                        + " of the earlier range: 0 is no change, and -1 means that no later year falls there.");
        boolean anyParameter = indicators.keySet().stream()
                .anyMatch(name -> !Indicator.named(name).group().isComponent());
        return anyParameter
                ? List.of(sheet, key, chart(), thresholds.sheet(settings))
                : List.of(sheet, key, thresholds.sheet(settings));
    }

    private Sheet dispersions() {
        String name = parametric ? "CV" : "Dispersion";
        Sheet sheet = Sheet.of(
                "Variation between years",
                "Indicator",
                "Years before",
                "Years after",
                name + " before",
                name + " after",
                "Deviation factor",
                "Significance count",
                "P");
        forEach((indicator, change) -> sheet.row(
                indicator.label(),
                change.before().years(),
                change.after().years(),
                change.before().dispersion(),
                change.after().dispersion(),
                change.dispersionDeviation().factor(),
                change.dispersionDeviation().significanceCount(),
                change.dispersionDeviation().pValue()));
        return sheet;
    }

    private Sheet ranges() {
        Sheet sheet = Sheet.of(
                "Ranges of variability",
                "Indicator",
                "Lower bound",
                "Upper bound",
                "Low expected",
                "Low observed",
                "Middle expected",
                "Middle observed",
                "High expected",
                "High observed");
        forEach((indicator, change) -> {
            RangeOfVariability range = change.rva();
            if (range != null) {
                sheet.row(
                        indicator.label(),
                        indicator.cell(range.lower()),
                        indicator.cell(range.upper()),
                        range.low().expected(),
                        range.low().observed(),
                        range.middle().expected(),
                        range.middle().observed(),
                        range.high().expected(),
                        range.high().observed());
            }
        });
        return sheet;
    }

    private Chart chart() {
        List<String> labels = new ArrayList<>();
        List<RangeOfVariability> ranges = new ArrayList<>();
        forEach((indicator, change) -> {
            if (!indicator.group().isComponent()) {
                labels.add(indicator.label());
                ranges.add(range(change));
            }
        });
        double[] places = IntStream.range(0, labels.size()).asDoubleStream().toArray();
        Function<Function<RangeOfVariability, RangeOfVariability.Category>, double[]> factors = part -> ranges.stream()
                .map(part)
                .mapToDouble(RangeOfVariability.Category::alteration)
                .toArray();
        return Chart.of("Hydrologic alteration", Axis.categories("Parameter", labels), Axis.linear("Alteration factor"))
                .add(Series.bars("Low", places, factors.apply(RangeOfVariability::low)))
                .add(Series.bars("Middle", places, factors.apply(RangeOfVariability::middle)))
                .add(Series.bars("High", places, factors.apply(RangeOfVariability::high)));
    }

    private void forEach(BiConsumer<Indicator, Change> action) {
        indicators.forEach((name, change) -> action.accept(Indicator.named(name), change));
    }

    private static RangeOfVariability range(Change change) {
        return Objects.requireNonNullElse(change.rva(), NO_RANGE);
    }

    private static String period(List<Integer> years) {
        return WholeYears.named(new Span(years.get(0), years.get(years.size() - 1)));
    }
}

package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.indicator.FlowRegime;
import io.tailwater.hydrology.internal.indicator.Season;
import io.tailwater.stats.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The water years of a period that have the days that each indicator needs: a month's for a monthly one, and otherwise
 * the whole year's. Unless indicators are named, only whole years count, so that a table has the same years throughout;
 * a seasonal record, which has none, gives its monthly indicators.
 */
final class IndicatorYears {
    private final DailyDischarge record;
    private final WaterYears waterYears;
    private final WholeYears whole;
    /** The whole months of each year that is used though it lacks days. */
    private final SortedMap<Integer, BitSet> months = new TreeMap<>();

    IndicatorYears(DailyDischarge record, WaterYears waterYears, @Nullable Span years) {
        this.record = record;
        this.waterYears = waterYears;
        whole = new WholeYears(record, waterYears, years);
    }

    WholeYears whole() {
        return whole;
    }

    /** Whether no year is whole, but some month is whole in several. */
    boolean isSeasonal() {
        return whole.years().isEmpty()
                && IntStream.rangeClosed(1, 12)
                        .anyMatch(month -> whole.partial().stream()
                                        .filter(year -> hasMonth(year, month))
                                        .count()
                                > 1);
    }

    /** Takes the whole years, and others for those of these indicators that they have the days of. Fails if none is left. */
    void choose(List<Indicator> byOwnDays, Consumer<String> warnings) {
        int[] wanted = byOwnDays.stream()
                .mapToInt(Indicator::month)
                .filter(month -> month > 0)
                .distinct()
                .toArray();
        for (int year : whole.partial()) {
            Arrays.stream(wanted)
                    .filter(month -> hasMonth(year, month))
                    .forEach(month ->
                            months.computeIfAbsent(year, each -> new BitSet()).set(month));
        }
        if (months.isEmpty() && whole.years().isEmpty() && wanted.length > 0) {
            throw new InputException("No water year has a value on every day of the months that are needed, and a month"
                    + " is never padded. " + whole.aboutGaps());
        }
        if (months.isEmpty()) {
            whole.required(warnings);
            return;
        }
        if (byOwnDays.stream().anyMatch(each -> months.keySet().stream().anyMatch(year -> !has(each, year)))) {
            warnings.accept("Water years that lack days have only the monthly indicators of their whole months: "
                    + Wording.list(List.copyOf(months.keySet())) + ". " + whole.aboutGaps());
        }
        if (!leftOut().isEmpty()) {
            warnings.accept(
                    "Water years that lack days were left out: " + Wording.list(leftOut()) + ". " + whole.aboutGaps());
        }
        whole.noteYearsOutside(warnings);
        Gap.filledNote(record.gapsIn(whole.inRecord())).ifPresent(warnings);
    }

    /** Those that have the days of some indicator, in order. */
    List<Integer> years() {
        return Stream.concat(whole.years().stream(), months.keySet().stream())
                .sorted()
                .toList();
    }

    List<Integer> leftOut() {
        return whole.partial().stream()
                .filter(year -> !months.containsKey(year))
                .toList();
    }

    /** Of one of the {@link #years}. */
    boolean has(Indicator indicator, int year) {
        BitSet wholeMonths = months.get(year);
        return wholeMonths == null || wholeMonths.get(indicator.month());
    }

    /**
     * The days of each year of these periods. Whole years are analyzed without the days beyond the first and the last,
     * so that their values are the same whatever else is asked for.
     */
    static Map<Integer, Season> seasons(
            List<IndicatorYears> periods, FlowThresholds thresholds, IndicatorSettings settings) {
        Map<Integer, Season> seasons = new TreeMap<>();
        IndicatorYears any = periods.get(0);
        for (Stream<Integer> group : List.of(
                periods.stream().flatMap(period -> period.whole.years().stream()),
                periods.stream().flatMap(period -> period.months.keySet().stream()))) {
            List<Integer> years = group.sorted().toList();
            if (!years.isEmpty()) {
                DateRun dates = any.waterYears.days(years.get(0), years.get(years.size() - 1));
                FlowRegime regime = new FlowRegime(dates.first(), any.record.in(dates), thresholds, settings);
                years.forEach(year -> seasons.put(year, new Season(regime, List.of(any.waterYears.days(year, year)))));
            }
        }
        return seasons;
    }

    private boolean hasMonth(int year, int month) {
        return waterYears.days(year, year).where(day -> day.getMonthValue() == month).stream()
                .flatMapToDouble(run -> Arrays.stream(record.in(run)))
                .noneMatch(Double::isNaN);
    }
}

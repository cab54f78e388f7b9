package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.FlowOptions;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.stats.Span;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks for flow duration curves: the flow that is equaled or exceeded on each share of days (Searcy 1959).
 *
 * @param periods spans of water years, each of which gets its own curves; empty for the whole record
 * @param months only the days of these count
 * @param byMonth whether each of those months gets a curve as well
 * @param percents the shares of days, from 0 to 100
 */
public record DurationRequest(
        List<Span> periods,
        WaterYears waterYears,
        int fillGaps,
        List<Integer> months,
        boolean byMonth,
        List<Double> percents) {
    /** The names that {@link #parse} knows. */
    public static final List<String> OPTIONS =
            List.of("years", "before", "after", "water_year_start", "fill_gaps", "months", "by_month", "percents");

    private static final List<Double> USUAL_PERCENTS = DoubleStream.concat(
                    DoubleStream.of(0, 0.1, 0.5, 1, 2, 98, 99, 99.5, 99.9, 100),
                    IntStream.range(1, 20).mapToDouble(step -> 5.0 * step))
            .boxed()
            .toList();
    private static final int MOST_PERIODS = 10;

    public DurationRequest {
        periods = periods.stream().distinct().toList();
        months = List.copyOf(months);
        percents = percents.stream().distinct().sorted().toList();
        if (periods.size() > MOST_PERIODS) {
            throw new InputException("There may be at most " + MOST_PERIODS + " periods.");
        }
        if (percents.isEmpty() || !percents.stream().allMatch(percent -> percent >= 0 && percent <= 100)) {
            throw new InputException("The percents of days must be from 0 to 100.");
        }
    }

    /** Reads options named as in {@link #OPTIONS}, with hyphens or underscores. Each of three may name periods. */
    public static DurationRequest parse(Map<String, String> text) {
        FlowOptions options = new FlowOptions(text, OPTIONS);
        return new DurationRequest(
                Stream.of("years", "before", "after")
                        .flatMap(key -> options.get(key, list -> each(list, FlowOptions::years)).stream())
                        .flatMap(List::stream)
                        .toList(),
                options.waterYears(),
                options.fillGaps(),
                options.get("months", FlowOptions::months).orElse(FlowMetric.ALL_MONTHS),
                options.flag("by_month"),
                options.get("percents", list -> each(list, FlowOptions::percent))
                        .orElse(USUAL_PERCENTS));
    }

    public DurationCurves run(DailyDischarge discharge) {
        DailyDischarge record = discharge.filled(fillGaps);
        List<String> warnings = new ArrayList<>();
        List<DurationCurves.Curve> curves = new ArrayList<>();
        for (Span period : periods.isEmpty() ? List.of(waterYears.touchedBy(record)) : periods) {
            WholeYears years = new WholeYears(record, waterYears, period);
            DateRun dates = years.inRecord();
            DurationCurves.Curve all = curve(WholeYears.named(period), record, dates, months);
            if (all.days() == 0) {
                throw new InputException("No day of those asked for in " + all.name() + " has a value of discharge.");
            }
            curves.add(all);
            for (int offset = 0; byMonth && offset < 12; offset++) {
                Month month = Month.of(waterYears.startMonth()).plus(offset);
                if (months.contains(month.getValue())) {
                    String name = month.getDisplayName(TextStyle.SHORT, Locale.US) + " " + all.name();
                    curves.add(curve(name, record, dates, List.of(month.getValue())));
                }
            }
            if (!years.partial().isEmpty()) {
                warnings.add(
                        "Every day with a value counts, so the seasons weigh unequally in the water years that lack"
                                + " days: " + Wording.list(years.partial()) + ".");
            }
            years.noteYearsOutside(warnings::add);
            Gap.filledNote(record.gapsIn(dates)).ifPresent(warnings::add);
        }
        return new DurationCurves(waterYears.startMonth(), fillGaps, curves, warnings);
    }

    private DurationCurves.Curve curve(String name, DailyDischarge record, DateRun dates, List<Integer> ofMonths) {
        double[] flows = Sample.defined(dates.where(day -> ofMonths.contains(day.getMonthValue())).stream()
                .map(record::in)
                .flatMapToDouble(Arrays::stream)
                .toArray());
        Sample sample = new Sample(flows);
        return new DurationCurves.Curve(
                name,
                ofMonths,
                flows.length,
                percents.stream()
                        .map(percent -> new DurationCurves.Point(percent, sample.percentile(100 - percent)))
                        .toList());
    }

    private static <T> List<T> each(String list, Function<String, T> parser) {
        return FlowOptions.items(list).stream().map(parser).toList();
    }
}

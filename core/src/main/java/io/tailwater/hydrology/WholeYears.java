package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.stats.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The water years of a record in which every day has a value, and those in which some day has none. */
final class WholeYears {
    private final DailyDischarge record;
    private final WaterYears waterYears;
    private final Span asked;
    private final List<Integer> whole = new ArrayList<>();
    private final List<Integer> partial = new ArrayList<>();
    private final List<double[]> flows = new ArrayList<>();

    /** Looks at the given years, or if they are null at all that the record touches. */
    WholeYears(DailyDischarge record, WaterYears waterYears, @Nullable Span years) {
        this.record = record;
        this.waterYears = waterYears;
        Span touched = waterYears.touchedBy(record);
        asked = years == null ? touched : years;
        for (int year = Math.max(asked.first(), touched.first());
                year <= Math.min(asked.last(), touched.last());
                year++) {
            double[] days = record.in(waterYears.days(year, year));
            if (Double.isNaN(StatUtils.sum(days))) {
                partial.add(year);
            } else {
                whole.add(year);
                flows.add(days);
            }
        }
    }

    List<Integer> years() {
        return whole;
    }

    /** The years of the record that lack a day. */
    List<Integer> partial() {
        return partial;
    }

    /** From the first whole year to the last, of which there is one. */
    DateRun dates() {
        return waterYears.days(whole.get(0), whole.get(whole.size() - 1));
    }

    /** From the whole years; with none, from whatever days there are, and with no thresholds for floods. */
    FlowThresholds thresholds(IndicatorSettings settings) {
        return settings.thresholds(
                daily(), flows.stream().mapToDouble(StatUtils::max).toArray());
    }

    /** The flows that set the thresholds. */
    double[] daily() {
        return whole.isEmpty()
                ? Sample.defined(record.in(inRecord()))
                : flows.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** The doubts about thresholds that were set here, as far as these indicators rest on them. */
    List<String> doubts(FlowThresholds thresholds, List<Indicator> indicators) {
        List<String> doubts = new ArrayList<>();
        if (whole.isEmpty() && indicators.stream().anyMatch(Indicator::needsThresholds)) {
            doubts.add("No water year is whole, so the thresholds come from the days that there are.");
        }
        doubts.addAll(EmptyThresholds.warnings(thresholds, daily(), indicators));
        return doubts;
    }

    /** The days of the years asked for that lie within the record's span. */
    DateRun inRecord() {
        Span touched = waterYears.touchedBy(record);
        if (!asked.overlaps(touched)) {
            throw new InputException("The record has none of the water years " + named(asked) + ". " + span());
        }
        return inRecord(Math.max(asked.first(), touched.first()), Math.min(asked.last(), touched.last()));
    }

    /** The same of some years that the record touches. */
    DateRun inRecord(int firstYear, int lastYear) {
        DateRun years = waterYears.days(firstYear, lastYear);
        return new DateRun(
                Collections.max(List.of(years.first(), record.firstDate())),
                Collections.min(List.of(years.end(), record.lastDate().plusDays(1))));
    }

    /** Fails unless there is a whole year, and tells of the years that are left out and the days that were filled. */
    WholeYears required(Consumer<String> warnings) {
        List<Gap> gaps = record.gapsIn(inRecord());
        if (whole.isEmpty()) {
            throw new InputException("No water year of " + named(asked) + " has a value on every day, and a year is"
                    + " never padded. " + aboutGaps());
        }
        if (!partial.isEmpty()) {
            warnings.accept("Water years that lack days were left out: " + Wording.list(partial) + ". " + aboutGaps());
        }
        noteYearsOutside(warnings);
        Gap.filledNote(gaps).ifPresent(warnings);
        return this;
    }

    /** The record's span and its open gaps, to end a message. */
    String aboutGaps() {
        List<String> open = record.gapsIn(inRecord()).stream()
                .filter(gap -> !gap.filled())
                .map(Gap::dates)
                .toList();
        return open.isEmpty()
                ? span()
                : span() + " There is no value for " + Wording.list(open)
                        + ". Short gaps can be filled, with --fill-gaps or fill_gaps.";
    }

    void noteYearsOutside(Consumer<String> warnings) {
        Span touched = waterYears.touchedBy(record);
        if (asked.first() < touched.first() || asked.last() > touched.last()) {
            warnings.accept("The water years " + named(asked) + " reach beyond the record. " + span());
        }
    }

    static String named(Span years) {
        return years.first() == years.last() ? String.valueOf(years.first()) : years.first() + "-" + years.last();
    }

    private String span() {
        return "The record runs from " + record.firstDate() + " to " + record.lastDate() + ".";
    }
}

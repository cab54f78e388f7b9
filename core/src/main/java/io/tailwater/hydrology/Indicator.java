package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonValue;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.display.Cell;
import io.tailwater.display.Unit;
import io.tailwater.hydrology.internal.indicator.Center;
import io.tailwater.hydrology.internal.indicator.Season;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A measure of a year's flows: one of IHA's 33 parameters or 34 flow components, in one of its forms. */
public final class Indicator {
    /** What an indicator's values are. */
    public enum Measure {
        /** In m3/s. */
        FLOW,
        /** In m3/s a day. */
        RATE,
        /** A length of time, which need not be whole. */
        DAYS,
        COUNT,
        /** On a calendar of 366 days. */
        DATE,
        RATIO;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** IHA's five groups of parameters, and then its five flow components. */
    public enum Group {
        MONTHLY_FLOWS("Monthly flows"),
        EXTREMES("Annual extremes"),
        TIMING("Timing of extremes"),
        PULSES("High and low pulses"),
        CHANGES("Rates of change"),
        LOW_FLOWS("Monthly low flows"),
        EXTREME_LOWS("Extreme low flows"),
        HIGH_PULSES("High-flow pulses"),
        SMALL_FLOODS("Small floods"),
        LARGE_FLOODS("Large floods");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Whether this is one of the environmental flow components. */
        public boolean isComponent() {
            return compareTo(LOW_FLOWS) >= 0;
        }

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String name;
    private final String label;
    private final Group group;
    private final Measure measure;
    private final int month;
    private final ToDoubleFunction<Season> rule;

    Indicator(String name, String label, Group group, Measure measure, int month, ToDoubleFunction<Season> rule) {
        this.name = name;
        this.label = label;
        this.group = group;
        this.measure = measure;
        this.month = month;
        this.rule = rule;
    }

    /** The 33 parameters and then the 34 flow components, by means or by medians, in the order of IHA's own tables. */
    public static List<Indicator> all(boolean parametric, WaterYears waterYears) {
        return IndicatorCatalog.inOrder(Center.of(parametric), waterYears);
    }

    /** The names of all indicators in both forms, and of the further measures that a metric may take. */
    public static Set<String> names() {
        return IndicatorCatalog.BY_NAME.keySet();
    }

    public static Indicator named(String name) {
        Indicator indicator = IndicatorCatalog.BY_NAME.get(name);
        if (indicator == null) {
            throw new InputException(Wording.quote(name) + " is not an indicator. " + Wording.suggest(name, names()));
        }
        return indicator;
    }

    /** Its name in results and studies, such as {@code min_7d}. */
    public String name() {
        return name;
    }

    /** Its name for people, such as "7-day minimum". */
    public String label() {
        return label;
    }

    public Group group() {
        return group;
    }

    public Measure measure() {
        return measure;
    }

    /** Whether it depends on {@link FlowThresholds}, and so on other years than its own. */
    public boolean needsThresholds() {
        return group == Group.PULSES || group.isComponent();
    }

    /** The one month that it is about, or 0. */
    int month() {
        return month;
    }

    /** NaN if it is undefined. */
    double of(Season season) {
        return rule.applyAsDouble(season) + 0.0;
    }

    /** Its unit as the end of a heading; empty if it has none that converts. */
    String unitInHeading() {
        return unit().map(unit -> " (" + unit.symbol() + ")").orElse("");
    }

    /** A value for a column in which the rows differ in unit. */
    Object cell(double value) {
        return unit().<Object>map(unit -> Cell.of(value, unit)).orElse(value);
    }

    private Optional<Unit> unit() {
        return Optional.ofNullable(
                measure == Measure.FLOW ? Unit.FLOW : measure == Measure.RATE ? Unit.FLOW_CHANGE : null);
    }

    @Override
    public String toString() {
        return name;
    }
}

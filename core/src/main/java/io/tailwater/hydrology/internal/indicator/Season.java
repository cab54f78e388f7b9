package io.tailwater.hydrology.internal.indicator;

import io.tailwater.hydrology.FlowComponent;
import io.tailwater.hydrology.internal.DateRun;
import io.tailwater.hydrology.internal.Sample;
import io.tailwater.hydrology.internal.indicator.FlowRegime.Spell;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Some days of a flow regime, all with a value, of which indicators are taken: a water year, or a part of one. No
 * moving mean or day-to-day change reaches outside them. The rules are those of Richter and others (1996).
 */
public final class Season {
    private final FlowRegime regime;
    /** The days' places in the regime, in order. */
    private final int[] days;

    private final int[] months;
    private final double[] flows;
    /** Between which of the days each month's lie, and at index 0 all of them. */
    private final int[] monthStarts = new int[13];

    private final int[] monthEnds = new int[13];
    private final Map<Boolean, double[]> pulseDurations = new HashMap<>();
    private final Map<Integer, double[]> changes = new HashMap<>();
    private final List<double[]> runs = new ArrayList<>();
    private final Map<FlowComponent, List<Spell>> events = new EnumMap<>(FlowComponent.class);

    public Season(FlowRegime regime, List<DateRun> dates) {
        this.regime = regime;
        int length = dates.stream()
                .mapToInt(run -> regime.placeOf(run.end()) - regime.placeOf(run.first()))
                .sum();
        days = new int[length];
        months = new int[length];
        flows = new double[length];
        int count = 0;
        for (DateRun run : dates) {
            int start = count;
            int day = regime.placeOf(run.first());
            for (LocalDate date = run.first(); date.isBefore(run.end()); date = date.plusDays(1)) {
                days[count] = day;
                months[count] = date.getMonthValue();
                flows[count++] = regime.flow(day++);
            }
            runs.add(Arrays.copyOfRange(flows, start, count));
        }
        monthEnds[0] = length;
        for (int i = 0; i < length; i++) {
            monthEnds[months[i]] = i + 1;
            monthStarts[months[length - 1 - i]] = length - 1 - i;
        }
    }

    public double[] flows() {
        return flows;
    }

    /** The flows of a month, or of every month if it is 0: all of them, or those of the low-flow days. */
    public double[] flows(int month, boolean lowOnly) {
        double[] chosen = new double[monthEnds[month] - monthStarts[month]];
        int count = 0;
        for (int i = monthStarts[month]; i < monthEnds[month]; i++) {
            if ((month == 0 || months[i] == month)
                    && (!lowOnly || regime.component(days[i]) == FlowComponent.LOW_FLOW)) {
                chosen[count++] = flows[i];
            }
        }
        return count == chosen.length ? chosen : Arrays.copyOf(chosen, count);
    }

    /** The greatest mean of so many days in a row, or with a direction of -1 the least. NaN if there are too few. */
    public double extreme(int length, int direction) {
        double best = Double.NaN;
        for (double[] run : runs) {
            if (run.length >= length) {
                // The best days are summed afresh, since a running sum gathers rounding.
                double mean = StatUtils.mean(run, extremeStart(run, length, direction), length);
                best = direction * mean <= direction * best ? best : mean;
            }
        }
        return best;
    }

    /** The day number of the first greatest flow, or with a direction of -1 of the first least. */
    public double dateOfExtreme(int direction) {
        return DayNumbers.of(regime.date(days[extremeStart(flows, 1, direction)]));
    }

    public double zeroDays() {
        int count = 0;
        for (double flow : flows) {
            count += flow == 0 ? 1 : 0;
        }
        return count;
    }

    /** The 7-day minimum over the mean; undefined where that is not above zero. */
    public double baseFlowIndex() {
        double mean = Sample.mean(flows);
        return mean > 0 ? extreme(7, -1) / mean : Double.NaN;
    }

    /** The day-to-day rises, or with a direction of -1 the falls, which are negative. */
    public double[] changes(int direction) {
        return changes.computeIfAbsent(direction, this::findChanges);
    }

    private double[] findChanges(int direction) {
        double[] found = new double[flows.length];
        int count = 0;
        for (double[] run : runs) {
            for (int day = 1; day < run.length; day++) {
                found[count] = run[day] - run[day - 1];
                count += direction * found[count] > 0 ? 1 : 0;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public double reversals() {
        return runs.stream().mapToInt(Season::reversalsIn).sum();
    }

    /** The switches between rising and falling in an unbroken run of days. A flat day continues the trend. */
    public static int reversalsIn(double[] run) {
        int reversals = 0;
        double trend = 0;
        for (int day = 1; day < run.length; day++) {
            double move = Math.signum(run[day] - run[day - 1]);
            reversals += move * trend < 0 ? 1 : 0;
            trend = move == 0 ? trend : move;
        }
        return reversals;
    }

    /** The whole lengths of the pulses that start in these days. */
    public double[] pulseDurations(boolean high) {
        return pulseDurations.computeIfAbsent(
                high,
                each -> among(regime.pulses(each), Spell::start).stream()
                        .mapToDouble(Spell::duration)
                        .toArray());
    }

    /** The events that peak in these days. */
    public List<Spell> events(FlowComponent component) {
        return events.computeIfAbsent(component, each -> among(regime.events(each), Spell::peak));
    }

    /** A measure of each event that has it. */
    public double[] ofEvents(FlowComponent component, ToDoubleBiFunction<FlowRegime, Spell> measure) {
        List<Spell> spells = events(component);
        double[] values = new double[spells.size()];
        Arrays.setAll(values, i -> measure.applyAsDouble(regime, spells.get(i)));
        return Sample.defined(values);
    }

    private List<Spell> among(List<Spell> spells, ToIntFunction<Spell> dayOf) {
        Spell earliest = new Spell(days[0], days[0], days[0]);
        int found = Collections.binarySearch(spells, earliest, Comparator.comparingInt(dayOf));
        List<Spell> chosen = new ArrayList<>();
        for (Spell spell : spells.subList(found < 0 ? -found - 1 : found, spells.size())) {
            int day = dayOf.applyAsInt(spell);
            if (day > days[days.length - 1]) {
                break;
            }
            if (runs.size() == 1 || Arrays.binarySearch(days, day) >= 0) {
                chosen.add(spell);
            }
        }
        return chosen;
    }

    private static int extremeStart(double[] run, int length, int direction) {
        double sum = StatUtils.sum(run, 0, length);
        double best = sum;
        int bestStart = 0;
        for (int start = 1; start + length <= run.length; start++) {
            sum = length == 1 ? run[start] : sum + (run[start + length - 1] - run[start - 1]);
            if (direction * sum > direction * best) {
                best = sum;
                bestStart = start;
            }
        }
        return bestStart;
    }
}

package io.tailwater.hydrology;

import io.tailwater.Wording;
import io.tailwater.hydrology.Indicator.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** Warns of thresholds that part nothing, as in a river that is often dry or is held at one flow. */
final class EmptyThresholds {
    /** Twice the share of days that extreme low flows have by default. */
    private static final double PLATEAU = 0.2;

    private EmptyThresholds() {}

    /** A sentence for each such threshold that one of the indicators rests on; the flows are those that set them. */
    static List<String> warnings(FlowThresholds thresholds, double[] flows, List<Indicator> indicators) {
        List<String> warnings = new ArrayList<>();
        if (uses(indicators, "low_pulse") && share(flows, flow -> flow < thresholds.lowPulse()) == 0) {
            warnings.add("No day is under the low pulse threshold" + of(thresholds.lowPulse(), flows)
                    + ", so a count of no low pulses says nothing." + set("low_pulse")
                    + (thresholds.lowPulse() == 0 ? " Dry days are counted by zero_days." : ""));
        }
        if (uses(indicators, "high_pulse")) {
            noteHigh("high pulse", thresholds.highPulse(), flows, warnings);
        }
        if (indicators.stream().anyMatch(each -> each.group().isComponent() && each.group() != Group.EXTREME_LOWS)) {
            noteHigh("high flow", thresholds.highFlow(), flows, warnings);
        }
        if (uses(indicators, "efc_extreme_low") || uses(indicators, "efc_low") || uses(indicators, "low_flow")) {
            if (share(flows, flow -> flow == thresholds.extremeLow()) > PLATEAU) {
                warnings.add("The extreme low threshold" + of(thresholds.extremeLow(), flows)
                        + ", makes all those days extreme low flows and none of them a low flow.");
            } else if (uses(indicators, "efc_extreme_low")
                    && share(flows, flow -> flow <= thresholds.extremeLow()) == 0) {
                warnings.add("No day is at or under the extreme low threshold" + of(thresholds.extremeLow(), flows)
                        + "." + set("extreme_low"));
            }
        }
        noteFloods(thresholds, indicators, warnings);
        return warnings;
    }

    private static void noteFloods(FlowThresholds thresholds, List<Indicator> indicators, List<String> warnings) {
        if (uses(indicators, "efc_small_flood") && thresholds.smallFlood() == thresholds.largeFlood()) {
            warnings.add("The small and the large flood have the same threshold, "
                    + Wording.number(thresholds.smallFlood()) + " m3/s, so every flood is large." + set("small_flood"));
        } else if (uses(indicators, "efc_high_pulse") && thresholds.smallFlood() <= thresholds.highFlow()) {
            warnings.add("The small flood threshold, " + Wording.number(thresholds.smallFlood()) + " m3/s, is not above"
                    + " that of high flows, so floods take the place of high-flow pulses." + set("small_flood"));
        }
    }

    private static void noteHigh(String name, double threshold, double[] flows, List<String> warnings) {
        String advice = set(name.replace(' ', '_'));
        if (share(flows, flow -> flow > threshold) == 0) {
            warnings.add("No day is over the " + name + " threshold" + of(threshold, flows) + ", so a count of no "
                    + name + "s says nothing." + advice);
        } else if (threshold == 0) {
            warnings.add("The " + name + " threshold" + of(threshold, flows) + ", makes any flow at all a " + name + "."
                    + advice);
        }
    }

    private static boolean uses(List<Indicator> indicators, String prefix) {
        return indicators.stream().anyMatch(each -> each.name().startsWith(prefix));
    }

    private static double share(double[] flows, DoublePredicate test) {
        return (double) Arrays.stream(flows).filter(test).count() / flows.length;
    }

    private static String of(double threshold, double[] flows) {
        long percent = Math.round(100 * share(flows, flow -> flow == threshold));
        return " of " + Wording.number(threshold) + " m3/s"
                + (percent == 0 ? "" : ", the flow on " + percent + "% of days");
    }

    private static String set(String option) {
        return " Set another with --" + option.replace('_', '-') + " or " + option + ".";
    }
}

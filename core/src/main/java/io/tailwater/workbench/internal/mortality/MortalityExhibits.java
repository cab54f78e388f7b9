package io.tailwater.workbench.internal.mortality;

import io.tailwater.Wording;
import io.tailwater.demography.CatchCurve;
import io.tailwater.display.Chart;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.stats.Estimate;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What the estimates of total mortality show and say alike. */
final class MortalityExhibits {
    private MortalityExhibits() {}

    /** The parameters, followed by annual survival and mortality if Z gives them. */
    static Sheet withAnnualRates(String title, Map<String, Estimate> parameters, Estimate mortality) {
        Map<String, Estimate> all = new LinkedHashMap<>(parameters);
        Estimate dying = CatchCurve.annualMortality(mortality);
        if (dying != null) {
            all.put(
                    "Annual survival",
                    new Estimate(1 - dying.estimate(), dying.se(), 1 - dying.upper(), 1 - dying.lower()));
            all.put("Annual mortality", dying);
        }
        return EstimateSheets.of(title, all);
    }

    static Remark meaning(Estimate mortality, String method) {
        Estimate dying = CatchCurve.annualMortality(mortality);
        return new Remark(
                dying == null
                        ? "The catch does not fall as fish grow older, so it gives no survival. " + method
                        : String.format(
                                Locale.ROOT,
                                "Each year %.1f%% of these fish survive (95%% limits %.1f%% to %.1f%%), if recruitment has no"
                                        + " trend and the gear catches them all alike. %s",
                                100 * (1 - dying.estimate()),
                                100 * (1 - dying.upper()),
                                100 * (1 - dying.lower()),
                                method));
    }

    /** Warns of a Z that says nothing, or little, of survival; {@code range} is the option that picks the fish. */
    static void warnOf(Estimate mortality, Setting<?> range, Inputs inputs) {
        if (Double.isNaN(CatchCurve.survival(mortality.estimate()))) {
            inputs.warn("The catch does not fall with age (Z = " + Wording.number(mortality.estimate())
                    + "), so survival would be 1 or more, and is left undefined. Start --" + range.name()
                    + " where the gear catches fish fully.");
        } else if (mortality.spansZero()) {
            inputs.warn("The 95% limits of Z take in zero, so the survey says little about survival.");
        }
    }

    /** Adds the points and the fitted line of each survey to a chart of the catch. */
    static <T> Chart bySurvey(
            Chart chart,
            List<T> points,
            Function<T, String> survey,
            ToDoubleFunction<T> across,
            ToDoubleFunction<T> caught,
            ToDoubleFunction<T> fitted) {
        points.stream()
                .collect(Collectors.groupingBy(survey, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    double[] x = own.stream().mapToDouble(across).toArray();
                    chart.add(Series.points(
                            name, x, own.stream().mapToDouble(caught).toArray()));
                    chart.add(Series.line(
                            name, x, own.stream().mapToDouble(fitted).toArray()));
                });
        return chart;
    }
}

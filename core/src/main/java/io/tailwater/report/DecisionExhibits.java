package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Axis;
import io.tailwater.display.Cell;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.projection.Endpoint;
import io.tailwater.projection.Questions;
import io.tailwater.study.Prescription;
import io.tailwater.study.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sweeps, and a prescription with its trade-off curve. */
final class DecisionExhibits {
    private DecisionExhibits() {}

    static List<Exhibit> of(Prescription prescription, Map<String, FlowMetric> metrics) {
        Axis effort = Axis.linear("Effort, from the mildest setting to the strongest (%)");
        Chart curve = Chart.of("What more effort buys", effort, Axis.linear("Chance of meeting the target (%)"))
                .add(Series.line(
                        "Best for the effort", efforts(prescription.tradeOff()), chances(prescription.tradeOff())));
        List<Prescription.Option> chosen =
                Stream.ofNullable(prescription.chosen()).toList();
        double wanted = Values.percent(prescription.target().confidence());
        curve.add(Series.points(chosen.isEmpty() ? "None is enough" : "Prescribed", efforts(chosen), chances(chosen)))
                .add(Series.guide("Confidence asked for", 0, wanted, 100, wanted));
        List<Prescription.Option> others = prescription.options().stream()
                .filter(each -> !chosen.contains(each))
                .toList();
        curve.add(Series.points("Other settings", efforts(others), chances(others)));
        List<String> headings = new ArrayList<>();
        prescription.levers().forEach(lever -> headings.add(label(lever.name(), metrics)));
        headings.addAll(
                List.of("Effort (%)", "Chance (%)", "Lower 95%", "Upper 95%", "Median fish at the end", "Verdict"));
        Sheet table = Sheet.of("The trade-off: each setting that does better than all easier ones", headings);
        for (Prescription.Option option : prescription.tradeOff()) {
            List<@Nullable Object> row = new ArrayList<>();
            prescription.levers().forEach(lever -> row.add(option.setting().get(lever.name())));
            Stream.of(
                            option.effort(),
                            option.chance().estimate(),
                            option.chance().lower(),
                            option.chance().upper())
                    .forEach(share -> row.add(Cell.rounded(Values.percent(share), 1)));
            row.add(Values.fish(option.outcome().finalAbundance().median()));
            row.add(
                    chosen.contains(option)
                            ? "prescribed"
                            : prescription.unconfirmed().contains(option) ? "failed on fresh draws" : "");
            table.row(row);
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(new Remark(prescription.summary()), curve, table));
        if (prescription.hydrograph() != null) {
            exhibits.addAll(prescription.hydrograph().exhibits());
        }
        return exhibits;
    }

    static List<Exhibit> of(Sweep sweep, Map<String, FlowMetric> metrics) {
        List<Exhibit> exhibits = new ArrayList<>();
        Map<String, ToDoubleFunction<Endpoint>> measures = new LinkedHashMap<>();
        measures.put("Stochastic lambda", outcome -> outcome.stochasticLambda().mean());
        measures.put(
                "Median fish at the end", outcome -> outcome.finalAbundance().median());
        measures.put("Quasi-extinction (%)", outcome -> Values.percent(outcome.extinctionProbability()));
        measures.put("Yield in the last year (kg)", outcome -> Values.orUndefined(outcome.yieldKg()));
        measures.put("Trophy fish at the end", outcome -> Values.orUndefined(outcome.trophy()));
        measures.values()
                .removeIf(measure -> sweep.points().stream()
                        .allMatch(point -> Double.isNaN(measure.applyAsDouble(point.outcome()))));
        measures.forEach((name, measure) -> exhibits.add(lines(sweep, name, measure, metrics)));
        Sheet table = Sheet.of(
                "Every point, under the scenario " + Wording.quote(sweep.scenario()),
                Stream.concat(
                                sweep.inputs().stream().map(input -> label(input.name(), metrics)),
                                measures.keySet().stream())
                        .toList());
        for (Sweep.Point point : sweep.points()) {
            List<Double> row = new ArrayList<>(point.values());
            measures.values().forEach(measure -> row.add(measure.applyAsDouble(point.outcome())));
            table.row(row);
        }
        exhibits.add(table);
        return exhibits;
    }

    /** The last input runs across, with a line for each value of the first if there are two. */
    private static Chart lines(
            Sweep sweep, String name, ToDoubleFunction<Endpoint> measure, Map<String, FlowMetric> metrics) {
        Questions.Input across = sweep.inputs().get(sweep.inputs().size() - 1);
        Chart chart = Chart.of(
                name.replaceFirst(" \\(.*", ""), Axis.linear(label(across.name(), metrics)), Axis.linear(name));
        int length = across.values().size();
        for (int first = 0; first < sweep.points().size(); first += length) {
            List<Sweep.Point> line = sweep.points().subList(first, first + length);
            String legend = sweep.inputs().size() == 1
                    ? name
                    : label(sweep.inputs().get(0).name(), metrics) + " "
                            + Wording.number(line.get(0).values().get(0));
            chart.add(Series.line(
                    legend,
                    Values.of(across.values()),
                    Series.each(line, point -> measure.applyAsDouble(point.outcome()))));
        }
        return chart;
    }

    private static String label(String input, Map<String, FlowMetric> metrics) {
        return switch (input) {
            case "exploitation" -> "Exploitation (share of fish a year)";
            case "release_mortality" -> "Release mortality (share of fish released)";
            case "min_length" -> "Minimum length (mm)";
            case "max_length" -> "Maximum length (mm)";
            case "frequency" -> "Frequency (share of years)";
            default -> FlowExhibits.label(input, metrics);
        };
    }

    private static double[] efforts(List<Prescription.Option> options) {
        return Series.each(options, option -> Values.percent(option.effort()));
    }

    private static double[] chances(List<Prescription.Option> options) {
        return Series.each(options, option -> Values.percent(option.chance().estimate()));
    }
}

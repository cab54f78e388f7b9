package io.tailwater.workbench.internal.matrix;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.viability.LeslieModel;
import io.tailwater.demography.viability.Viability;
import io.tailwater.demography.viability.VitalRate;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code viability}: lambda, and the years to extinction or recovery, over a range of one vital rate. */
final class ViabilityAnalysis {
    private static final Setting<List<Double>> INITIAL = Setting.numbers(
                    "initial", "The females now at each age: from 1, or from eggs if counted after breeding.", 0, 1e15)
            .required();
    private static final Setting<VitalRate.Kind> SWEEP = Setting.choice(
            "sweep",
            "The rate to vary; by default juvenile survival, or fertility without --eggs.",
            VitalRate.Kind.class);
    private static final Setting<List<Double>> VALUES = Setting.numbers(
            "values",
            "Its values, such as 0.004:0.025:0.001; by default 10% to 150% of that which gives lambda 1.",
            0,
            1e8);
    private static final Setting<Integer> YEARS =
            Setting.whole("years", "The years to project.", 1, 1_000).orElse("100");
    private static final Setting<Double> EXTINCT = Setting.number(
                    "extinct-below", "The population counts as extinct under this many fish.", 0, 1e15)
            .orElse("1");
    private static final Setting<Double> RECOVERED = Setting.number(
                    "recovered-above", "It counts as recovered over this many.", 0, 1e15)
            .orElse("1000");

    static final Analysis ANALYSIS = new Analysis(
            "viability",
            Topic.RARE_SPECIES,
            "Viability sweep",
            "Lambda, and the years to extinction or recovery, at each value of one vital rate.",
            LeslieSettings.around(INITIAL, SWEEP, VALUES, YEARS, EXTINCT, RECOVERED),
            ViabilityAnalysis::compute);

    /** The stationary value gives lambda 1; it is NaN if none does. */
    record Result(VitalRate rate, LeslieModel.Census census, double stationaryValue, List<Viability.Row> rows) {}

    private ViabilityAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        VitalRate rate = LeslieSettings.rate(inputs, SWEEP);
        LeslieModel model = LeslieSettings.model(inputs, rate);
        Viability.Outlook outlook = new Viability.Outlook(
                inputs.get(INITIAL), inputs.get(YEARS), inputs.get(EXTINCT), inputs.get(RECOVERED));
        double stationary = stationary(inputs, rate, model);
        List<Double> values = inputs.find(VALUES).orElseGet(() -> usualValues(inputs, rate, model, stationary));
        Viability sweep = Viability.sweep(values, value -> rate.set(model, value), outlook);
        sweep.warnings().forEach(inputs::warn);
        Result result = new Result(rate, model.census(), stationary, sweep.rows());
        return new Outcome(result, () -> exhibits(result, outlook));
    }

    private static double stationary(Inputs inputs, VitalRate rate, LeslieModel model) {
        try {
            return rate.solve(model, 1);
        } catch (InputException none) {
            inputs.warn(capitalized(String.valueOf(none.getMessage())));
            return Double.NaN;
        }
    }

    /** Tenths of the stationary value, or of 1 if there is none; and the value given for the rate, if any. */
    private static List<Double> usualValues(Inputs inputs, VitalRate rate, LeslieModel model, double stationary) {
        double unit = stationary > 0 ? stationary : 1;
        Optional<Double> given = switch (rate.kind()) {
            case JUVENILE_SURVIVAL -> inputs.find(LeslieSettings.JUVENILE_SURVIVAL);
            case FERTILITY ->
                Optional.of(Collections.max(model.fertilities()))
                        .filter(fertility -> LeslieSettings.isComplete(inputs));
            case SURVIVAL -> model.survival().stream().skip(rate.age() - 1L).findFirst();
            case ADULT_SURVIVAL -> Optional.empty();
        };
        return Stream.concat(IntStream.rangeClosed(1, 15).mapToObj(tenths -> unit * tenths / 10), given.stream())
                .filter(value -> value <= rate.greatest(model))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Exhibit> exhibits(Result result, Viability.Outlook outlook) {
        String name = capitalized(result.rate().label());
        Sheet sheet = Sheet.of(
                "Viability over " + Wording.count(outlook.years(), "year"),
                name,
                "Greatest fertility",
                "Lambda",
                "Years to under " + Wording.number(outlook.extinctBelow()),
                "Years to over " + Wording.number(outlook.recoveredAbove()));
        result.rows()
                .forEach(row -> sheet.row(
                        row.value(),
                        row.fertility(),
                        row.lambda(),
                        Figures.count(row.yearsToExtinction()),
                        Figures.count(row.yearsToRecovery())));
        List<Viability.Row> rows = result.rows().stream()
                .sorted(Comparator.comparingDouble(Viability.Row::value))
                .toList();
        double[] values = Series.each(rows, Viability.Row::value);
        long lost = rows.stream().filter(row -> row.yearsToExtinction() >= 0).count();
        long saved = rows.stream().filter(row -> row.yearsToRecovery() >= 0).count();
        String steady = Double.isNaN(result.stationaryValue())
                ? ""
                : "The population holds steady when " + result.rate().label() + " is "
                        + Wording.number(result.stationaryValue()) + ". ";
        return List.of(
                new Remark(steady + "Within " + Wording.count(outlook.years(), "year") + " it is lost at " + lost
                        + " of the " + Wording.count(rows.size(), "value") + " tried, and recovers at " + saved + "."),
                sheet,
                Chart.of("Lambda", Axis.linear(name), Axis.linear("Lambda"))
                        .add(Series.line("Lambda", values, Series.each(rows, Viability.Row::lambda)))
                        .add(Series.guide("Steady", values[0], 1, values[values.length - 1], 1)),
                Chart.of("Years to extinction or recovery", Axis.linear(name), Axis.linear("Years"))
                        .add(Series.points("Extinction", values, Series.each(rows, Viability.Row::yearsToExtinction)))
                        .add(Series.points("Recovery", values, Series.each(rows, Viability.Row::yearsToRecovery))),
                paths(rows, name, outlook));
    }

    /** Some of the projections, evenly chosen, each for as long as it is within ten times the threshold of recovery. */
    private static Chart paths(List<Viability.Row> rows, String name, Viability.Outlook outlook) {
        Chart chart = Chart.of("Projections", Axis.whole("Year"), Axis.log("Number of fish"));
        int stride = (rows.size() - 1) / (Figures.MOST_LINES / 2) + 1;
        for (int i = 0; i < rows.size(); i += stride) {
            List<Double> totals = rows.get(i).totals();
            double ceiling = 10 * Math.max(outlook.recoveredAbove(), totals.get(0));
            double[] shown = totals.stream()
                    .takeWhile(total -> total <= ceiling)
                    .mapToDouble(total -> total)
                    .toArray();
            chart.add(Series.line(
                    name + " " + Wording.number(rows.get(i).value()),
                    IntStream.range(0, shown.length).asDoubleStream().toArray(),
                    shown));
        }
        return chart;
    }

    private static String capitalized(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}

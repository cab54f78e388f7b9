package io.tailwater.workbench.internal.mortality;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.CountColumns;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.FishUnit;
import io.tailwater.demography.SurveyCounts;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.demography.mortality.LengthCatchCurve;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.display.Unit;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.Span;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** {@code fit length-catch-curve}: total mortality from lengths and a growth curve. */
final class LengthCatchCurveAnalysis {
    private static final Setting<Double> LINF = Setting.number("linf", "The von Bertalanffy asymptote.", 1, 20_000)
            .in(Unit.MILLIMETERS)
            .required();
    private static final Setting<Double> K =
            Setting.number("k", "The von Bertalanffy rate, a year.", 1e-4, 50).required();
    private static final Setting<Double> WIDTH = Setting.number(
                    "width",
                    "The width of the length classes. By default a round one, near a fifteenth of Linf.",
                    0.1,
                    5_000)
            .in(Unit.MILLIMETERS);
    private static final Setting<Span> LENGTHS = Setting.range(
                    "lengths",
                    "Where the first class starts and by where the last ends, with a hyphen between. By default, from the fullest class to Linf.",
                    0,
                    20_000)
            .in(Unit.MILLIMETERS);

    static final Analysis ANALYSIS = new Analysis(
            "fit length-catch-curve",
            Topic.MORTALITY,
            "Length-converted catch curve",
            "Total mortality from the lengths of unaged fish and a growth curve.",
            List.of(
                    Settings.FILE,
                    LINF,
                    K,
                    Settings.LENGTH,
                    CatchSettings.COUNT,
                    WIDTH,
                    LENGTHS,
                    Settings.LENGTH_UNIT,
                    CatchSettings.YEAR,
                    Settings.WHERE),
            LengthCatchCurveAnalysis::compute);

    private static final List<Double> ROUND_WIDTHS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0);
    private static final int USUAL_CLASSES = 15;
    /** Keeps a length that converts to just under a class's edge in that class. */
    private static final double ROUNDING = 1e-9;

    record Result(double widthMm, @JsonUnwrapped LengthCatchCurve curve) {}

    private LengthCatchCurveAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        VonBertalanffy growth = new VonBertalanffy(inputs.get(LINF), inputs.get(K), 0);
        Column column = inputs.column(Settings.LENGTH);
        FishUnit unit = inputs.find(Settings.LENGTH_UNIT).orElse(null);
        FishTable rows = inputs.table().having(column).withoutOpenClasses(column, unit);
        refuseUncountedClasses(inputs, rows, column);
        Optional<FishTable.ClassGrid> own = rows.classGrid(column, unit);
        double width = inputs.find(WIDTH)
                .or(() -> own.map(FishTable.ClassGrid::widthMm))
                .orElseGet(() -> usualWidth(inputs.lengthsMm(rows, column), growth, inputs));
        double origin = inputs.find(LENGTHS)
                .map(given -> (double) given.first())
                .or(() -> own.map(grid -> grid.boundMm() - width * Math.floor(grid.boundMm() / width + ROUNDING)))
                .orElse(0.0);
        DoubleUnaryOperator classOf = mm -> Math.floor((mm - origin) / width + ROUNDING);
        double[] lengths = rows.lengthsMm(
                column, unit, classOf, "two classes of the fit. Give --width and --lengths that follow its bounds.");
        SurveyCounts all = CatchSettings.tally(
                inputs,
                rows,
                CatchSettings.surveys(inputs, rows),
                "length",
                lengths,
                Arrays.stream(lengths).map(classOf).toArray());
        Span limb = CatchAtAge.descendingLimb(all.pooled());
        Span range = inputs.find(LENGTHS)
                .map(given -> new Span(0, Math.max(0, (int) classOf.applyAsDouble(given.last()) - 1)))
                .orElse(limb);
        if (!inputs.has(LENGTHS)) {
            inputs.warn("The fit starts at the fullest class, " + Wording.number(origin + limb.first() * width)
                    + " mm. Set --lengths to choose others.");
        }
        SurveyCounts counts = all.withFishIn(range, inputs::warn);
        if (counts.isSeveral()) {
            inputs.warn(counts.describeFit(true));
        }
        int beyond = (int) classOf.applyAsDouble(growth.asymptoteMm());
        if (beyond <= range.last()
                && counts.pooled().tailMap(beyond).values().stream().anyMatch(count -> count > 0)) {
            inputs.warn("Classes that reach past Linf were left out, since growth gives their fish no age.");
        }
        LengthCatchCurve curve = LengthCatchCurve.fit(counts, range, origin, width, growth);
        Estimate mortality = requireNonNull(curve.parameters().get("Z"));
        MortalityExhibits.warnOf(mortality, LENGTHS, inputs);
        return new Outcome(new Result(width, curve), () -> exhibits(curve, mortality, width));
    }

    /** A frequency table read as one fish a class would give a Z that is just K. */
    private static void refuseUncountedClasses(Inputs inputs, FishTable rows, Column length) {
        if (inputs.findColumn(CatchSettings.COUNT).isEmpty()
                && !inputs.has(CatchSettings.COUNT)
                && rows.texts(length).stream().distinct().count() == rows.size()
                && new CountColumns(rows, length).isTally()
                && !new CountColumns(rows, length).possible(List.of(length)).isEmpty()) {
            throw rows.table()
                    .lacks(
                            "column for the count, although each length has just one row",
                            "Name it with --count, or set that to none.");
        }
    }

    /** A table of counts may be in classes already, and those are kept. */
    private static double usualWidth(double[] lengths, VonBertalanffy growth, Inputs inputs) {
        double round = ROUND_WIDTHS.stream()
                .filter(width -> width <= growth.asymptoteMm() / USUAL_CLASSES)
                .reduce(1.0, Math::max);
        double[] sorted = Arrays.stream(lengths).distinct().sorted().toArray();
        double step = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(round);
        // A class must hold a whole number of the steps in which lengths were recorded, or the counts would alternate.
        boolean recordedInSteps = Arrays.stream(sorted)
                .map(mm -> (mm - sorted[0]) / step)
                .allMatch(steps -> Math.abs(steps - Math.rint(steps)) < 1e-6);
        if (!recordedInSteps) {
            return round;
        }
        boolean inClasses = inputs.findColumn(CatchSettings.COUNT).isPresent() && step > round / 4;
        return Double.parseDouble(Wording.number(inClasses ? step : step * Math.max(1, Math.rint(round / step))));
    }

    private static List<Exhibit> exhibits(LengthCatchCurve curve, Estimate mortality, double width) {
        Sheet classes = Sheet.of(
                "Length classes", "Survey", "Midpoint (mm)", "Relative age", "Catch", "Fitted ln(catch)", "Residual");
        curve.classes()
                .forEach(each -> classes.row(
                        each.survey(),
                        each.midpointMm(),
                        each.relativeAge(),
                        each.caught(),
                        each.fitted(),
                        each.residual()));
        return List.of(
                MortalityExhibits.withAnnualRates("Length-converted catch curve", curve.parameters(), mortality),
                MortalityExhibits.meaning(
                        mortality,
                        "The line runs through " + Wording.count(curve.n(), "class") + " of " + Wording.number(width)
                                + " mm, and its limits take Linf and K as known."),
                MortalityExhibits.bySurvey(
                        Chart.of("Catch at length", Axis.linear("Length (mm)"), Axis.log("Fish caught")),
                        curve.classes(),
                        each -> Objects.requireNonNullElse(each.survey(), "Catch"),
                        LengthCatchCurve.LengthClass::midpointMm,
                        LengthCatchCurve.LengthClass::caught,
                        each -> StrictMath.exp(each.fitted())),
                classes.withoutEmptyColumns());
    }
}

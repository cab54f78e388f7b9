package io.tailwater.workbench.internal.age;

import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyYears;
import io.tailwater.demography.age.AgeLengthKey;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.display.Unit;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.FishColumns;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code age key}: the ages of a whole sample from an aged subsample. */
final class AgeKeyAnalysis {
    private static final Setting<Double> WIDTH = Setting.number(
                    "class-width", "The width of the classes of length.", 0.01, 10_000)
            .in(Unit.MILLIMETERS)
            .orElse("25");
    private static final Setting<Double> ORIGIN = Setting.number(
                    "class-origin", "A bound between two classes.", 0, 20_000)
            .in(Unit.MILLIMETERS)
            .orElse("0");

    private AgeKeyAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age key",
                Topic.AGE,
                "Age-length key",
                "Estimates the numbers and mean lengths at age of all measured fish from those that were aged.",
                List.of(
                        Settings.FILE,
                        Settings.LENGTH,
                        Settings.AGE,
                        WIDTH,
                        ORIGIN,
                        Tallies.FISH_PER_ROW,
                        Settings.WHERE,
                        Settings.LENGTH_UNIT),
                AgeKeyAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column length = inputs.column(Settings.LENGTH);
        Column age = inputs.column(Settings.AGE);
        FishTable rows = Tallies.complete(inputs, length);
        FishTable.ClassGrid grid = rows.classGrid(
                        length, inputs.find(Settings.LENGTH_UNIT).orElse(null))
                .filter(own -> !inputs.has(WIDTH) && !inputs.has(ORIGIN))
                .orElse(new FishTable.ClassGrid(inputs.get(ORIGIN), inputs.get(WIDTH)));
        double[] lengths = inputs.lengthsMm(rows, length);
        double[] ages = rows.ages(age);
        double[] counts = FishColumns.counts(inputs, rows);
        AgeLengthKey key =
                FishColumns.inFile(rows, () -> AgeLengthKey.of(lengths, ages, counts, grid.widthMm(), grid.boundMm()));
        rows.checkLengthsAtAge(ages, lengths);
        rows.notePooled(SurveyYears.YEAR_OR_DATE, List.of());
        rows.plusGroup(age)
                .ifPresent(first -> rows.note("age " + first + " is a plus group, and stands for all older fish too."));
        if (Arrays.stream(ages).anyMatch(years -> years % 1 > 0)) {
            rows.note("ages with a fraction were counted in completed years.");
        }
        if (key.nInClassesWithoutAges() > 0) {
            rows.note(Wording.number(key.nInClassesWithoutAges())
                    + " fish are in classes of length with no aged fish, and were"
                    + " left out. Wider classes may take them in.");
        }
        if (key.classes().stream().anyMatch(each -> each.nAged() <= 1)) {
            rows.note(
                    "some classes of length rest on one aged fish, which the usual SE of a proportion skips, so it is too small."
                            + " The SE of all classes is safer.");
        }
        return new Outcome(key, () -> exhibits(key));
    }

    private static List<Exhibit> exhibits(AgeLengthKey key) {
        Sheet numbers = Sheet.of(
                "Numbers at age",
                "Age",
                "Count",
                "Proportion",
                "SE",
                "SE, all classes",
                "Mean length (mm)",
                "SD between classes (mm)");
        key.ages()
                .forEach(age -> numbers.row(
                        age.age(),
                        age.number(),
                        age.proportion(),
                        age.seProportion(),
                        age.seProportionAllClasses(),
                        age.meanLength(),
                        age.sdLength()));
        List<String> ages = key.ages().stream().map(age -> "Age " + age.age()).toList();
        Sheet shares = Sheet.of(
                "The key: each age's share of a class of length",
                Stream.concat(Stream.of("From (mm)", "Fish", "Aged"), ages.stream())
                        .toList());
        for (AgeLengthKey.LengthClass each : key.classes()) {
            shares.row(Stream.concat(Stream.of(each.from(), each.n(), each.nAged()), each.shares().stream())
                    .toList());
        }
        double[] across = Series.each(key.ages(), AgeLengthKey.AtAge::age);
        return List.of(
                new Remark(
                        "The ages of " + Wording.number(key.nAged()) + " fish were spread over "
                                + Wording.number(key.nUsed())
                                + " by their lengths. Saved as CSV, the numbers at age are a table that fit catch-curve reads."),
                numbers,
                Chart.of("Numbers and mean length at age", Axis.whole("Age (years)"), Axis.linear("Number of fish"))
                        .withRight(Axis.linear("Mean length (mm)"))
                        .add(Series.bars("Fish", across, Series.each(key.ages(), AgeLengthKey.AtAge::number)))
                        .add(Series.points(
                                        "Mean length", across, Series.each(key.ages(), AgeLengthKey.AtAge::meanLength))
                                .againstRight()),
                shares,
                Chart.of(
                                "The key",
                                Axis.categories("Age (years)", ages),
                                Axis.categories(
                                        "Class of length",
                                        key.classes().stream()
                                                .map(each -> Wording.number(each.from()) + " mm")
                                                .toList()))
                        .add(Series.cells(
                                "Share",
                                key.classes().stream()
                                        .map(each -> Series.each(each.shares(), Double::doubleValue))
                                        .toArray(double[][]::new))));
    }
}

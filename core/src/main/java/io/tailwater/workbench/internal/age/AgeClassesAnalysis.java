package io.tailwater.workbench.internal.age;

import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.age.AgeClasses;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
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
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code age classes}: ages by cut-offs of length. */
final class AgeClassesAnalysis {
    private static final int MOST_BARS = 60;
    private static final Setting<List<Double>> CUTOFFS = Setting.numbers(
                    "cutoffs", "The least length of each age but the first, with commas between.", 0, 20_000)
            .in(Unit.MILLIMETERS)
            .required();
    private static final Setting<Integer> FIRST_AGE =
            Setting.whole("first-age", "The age of the shortest fish.", 0, 100).orElse("0");

    private AgeClassesAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age classes",
                Topic.AGE,
                "Age classes by length",
                "Counts the fish of each age by cut-offs of length, for species that cannot be killed for their otoliths.",
                List.of(
                        Settings.FILE,
                        CUTOFFS,
                        FIRST_AGE,
                        Settings.LENGTH,
                        Tallies.FISH_PER_ROW,
                        Settings.WHERE,
                        Settings.LENGTH_UNIT),
                AgeClassesAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column length = inputs.column(Settings.LENGTH);
        FishTable rows = Tallies.complete(inputs, length);
        List<Double> cutoffs = inputs.get(CUTOFFS);
        double[] lengths = inputs.lengthsMm(rows, length, cutoffs, "Give --cutoffs that fall between classes.");
        double[] counts = FishColumns.counts(inputs, rows);
        AgeClasses classes = AgeClasses.of(lengths, counts, cutoffs, inputs.get(FIRST_AGE));
        List<Integer> empty = classes.classes().stream()
                .filter(each -> each.number() == 0)
                .map(AgeClasses.AgeClass::age)
                .toList();
        if (!empty.isEmpty()) {
            rows.note("no fish falls in the class of age " + Wording.list(empty)
                    + ". Check the cut-offs, which are in mm.");
        }
        return new Outcome(classes, () -> {
            Sheet sheet = Sheet.of(
                    "Age classes",
                    "Age",
                    "Count",
                    "From (mm)",
                    "Below (mm)",
                    "Proportion",
                    "SE of proportion",
                    "Mean length (mm)");
            classes.classes()
                    .forEach(each -> sheet.row(
                            each.age(),
                            each.number(),
                            each.from(),
                            each.to(),
                            each.proportion(),
                            each.seProportion(),
                            each.meanLength()));
            return List.of(
                    new Remark("The classes are as sound as their cut-offs, each of which should fall in a gap between"
                            + " two peaks of the lengths. The last class holds all older fish too."),
                    sheet,
                    histogram(lengths, counts, cutoffs));
        });
    }

    private static Chart histogram(double[] lengths, double[] counts, List<Double> cutoffs) {
        double range = StatUtils.max(lengths) - StatUtils.min(lengths);
        double width = DoubleStream.of(1, 2, 5, 10, 20, 50, 100)
                .filter(each -> range / each <= MOST_BARS)
                .findFirst()
                .orElse(500);
        int first = (int) (StatUtils.min(lengths) / width);
        double[] bars = new double[(int) (StatUtils.max(lengths) / width) - first + 1];
        for (int i = 0; i < lengths.length; i++) {
            bars[(int) (lengths[i] / width) - first] += counts[i];
        }
        double[] middles = IntStream.range(0, bars.length)
                .mapToDouble(i -> (first + i + 0.5) * width)
                .toArray();
        Chart chart = Chart.of("Lengths and cut-offs", Axis.linear("Length (mm)"), Axis.linear("Number of fish"))
                .add(Series.bars("Fish", middles, bars));
        cutoffs.forEach(cutoff -> chart.add(Series.guide("Cut-off", cutoff, 0, cutoff, StatUtils.max(bars))));
        return chart;
    }
}

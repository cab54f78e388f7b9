package io.tailwater.workbench.internal.matrix;

import io.tailwater.demography.FishTable;
import io.tailwater.demography.viability.LifeTable;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code life-table}: survival and life expectancy from the numbers at each age. */
final class LifeTableAnalysis {
    private static final Setting<List<Double>> NUMBERS =
            Setting.numbers("numbers", "The fish at each age, youngest first; or give a file.", 0, 1e15);
    private static final Setting<Integer> FIRST_AGE = Setting.whole(
            "first-age",
            "The first age of the table; by default 1, or a file's youngest. Younger fish are left out.",
            0,
            200);
    private static final Setting<Double> ABUNDANCE =
            Setting.number("abundance", "Scale the numbers to this estimate of the whole population.", 1e-6, 1e15);

    static final Analysis ANALYSIS = new Analysis(
            "life-table",
            Topic.RARE_SPECIES,
            "Life table",
            "Survival, mortality and life expectancy at each age, from the ages of one census.",
            List.of(
                    NUMBERS,
                    FIRST_AGE,
                    ABUNDANCE,
                    Settings.OPTIONAL_FILE,
                    Settings.AGE,
                    Settings.COUNT,
                    Settings.WHERE),
            LifeTableAnalysis::compute);

    private LifeTableAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Tallies.refuseWithFile(inputs, NUMBERS);
        LifeTable counted = inputs.has(Settings.FILE)
                ? ofTable(inputs)
                : LifeTable.of(inputs.find(FIRST_AGE).orElse(1), inputs.get(NUMBERS));
        LifeTable result = inputs.find(ABUNDANCE).map(counted::scaledTo).orElse(counted);
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result.rows()));
    }

    private static LifeTable ofTable(Inputs inputs) {
        Column age = inputs.column(Settings.AGE);
        Optional<Column> count = inputs.findColumn(Settings.COUNT);
        FishTable rows = inputs.table()
                .having(Stream.concat(Stream.of(age), count.stream()).toList());
        Strata.warnIfSeveralSpecies(rows);
        double[] ages = rows.ages(age);
        List<Double> counts =
                count.map(column -> Tallies.amounts(rows, column)).orElse(Collections.nCopies(rows.size(), 1.0));
        int first = inputs.find(FIRST_AGE).orElse((int) StatUtils.min(ages));
        rows.keep(i -> ages[i] >= first, "younger than --first-age");
        double[] numbers = new double[Math.max(0, (int) StatUtils.max(ages) - first + 1)];
        for (int i = 0; i < ages.length; i++) {
            if (ages[i] != Math.rint(ages[i])) {
                throw rows.error(i, age, "is not a whole age.");
            }
            if (ages[i] >= first) {
                numbers[(int) ages[i] - first] += counts.get(i);
            }
        }
        if (count.isPresent() && Arrays.stream(ages).distinct().count() < ages.length) {
            rows.note("the counts of rows with the same age were added. To keep places or years apart, use --where.");
        }
        return LifeTable.of(first, Arrays.stream(numbers).boxed().toList());
    }

    private static List<Exhibit> exhibits(List<LifeTable.Row> rows) {
        Sheet sheet = Sheet.of(
                "Life table",
                "Age",
                "Fish, n",
                "Survivorship, l",
                "Survival, P",
                "Deaths, d",
                "Mortality, q",
                "Years lived, L",
                "Years left, T",
                "Expectancy, e");
        rows.forEach(row -> sheet.row(
                row.age(),
                row.number(),
                row.survivorship(),
                row.survival(),
                row.deaths(),
                row.mortality(),
                row.yearsLived(),
                row.yearsLeft(),
                row.lifeExpectancy()));
        double[] ages = Series.each(rows, LifeTable.Row::age);
        return List.of(
                new Remark("A fish of age " + rows.get(0).age() + " can expect to live "
                        + Figures.fixed(rows.get(0).lifeExpectancy(), 2) + " more years."),
                sheet,
                Chart.of("Numbers at age", Axis.whole("Age (years)"), Axis.linear("Number of fish"))
                        .add(Series.bars("Fish", ages, Series.each(rows, LifeTable.Row::number))));
    }
}

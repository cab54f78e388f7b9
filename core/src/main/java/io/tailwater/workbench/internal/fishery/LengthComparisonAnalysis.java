package io.tailwater.workbench.internal.fishery;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.KolmogorovSmirnov;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** {@code compare lengths}: whether groups of fish differ in length frequency. */
final class LengthComparisonAnalysis {
    private static final Setting<String> BY = Setting.column("by", "The column of the groups: gear, site or year.")
            .required();
    private static final Setting<Boolean> ASYMPTOTIC = Setting.flag(
            "asymptotic", "Use the large-sample P even where the samples are small enough for the exact one.");

    static final Analysis ANALYSIS = new Analysis(
            "compare lengths",
            Topic.FISHERY,
            "Compare length frequencies",
            "Kolmogorov-Smirnov tests between the lengths of each pair of groups.",
            List.of(
                    Settings.FILE,
                    BY,
                    Settings.LENGTH,
                    Tallies.FISH_PER_ROW,
                    ASYMPTOTIC,
                    Settings.WHERE,
                    Settings.LENGTH_UNIT),
            LengthComparisonAnalysis::compute);

    record Result(List<Pair> pairs) {}

    record Pair(String first, String second, @JsonUnwrapped KolmogorovSmirnov test, double bonferroniP) {}

    private LengthComparisonAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Map<String, double[]> groups = groups(inputs);
        List<Map.Entry<String, double[]>> entries = List.copyOf(groups.entrySet());
        int tests = entries.size() * (entries.size() - 1) / 2;
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            for (Map.Entry<String, double[]> other : entries.subList(i + 1, entries.size())) {
                double[] own = entries.get(i).getValue();
                KolmogorovSmirnov test = inputs.get(ASYMPTOTIC)
                        ? KolmogorovSmirnov.test(own, other.getValue(), false)
                        : KolmogorovSmirnov.test(own, other.getValue());
                pairs.add(new Pair(entries.get(i).getKey(), other.getKey(), test, Math.min(1, tests * test.p())));
            }
        }
        return new Outcome(new Result(pairs), () -> exhibits(pairs, groups));
    }

    /** The sorted lengths of each group. */
    private static Map<String, double[]> groups(Inputs inputs) {
        Column length = inputs.column(Settings.LENGTH);
        Column by = inputs.column(BY);
        FishTable rows = Tallies.complete(inputs, length, by);
        double[] lengths = inputs.lengthsMm(rows, length);
        List<String> names = rows.groups(by);
        Map<String, DoubleStream.Builder> gathered = new TreeMap<>();
        for (int row : Tallies.fish(inputs, rows)) {
            gathered.computeIfAbsent(names.get(row), name -> DoubleStream.builder())
                    .add(lengths[row]);
        }
        if (gathered.size() < 2 || gathered.size() > Figures.MOST_LINES) {
            throw new InputException("column " + Wording.quote(by.name()) + " has "
                    + Wording.count(gathered.size(), "group") + " (" + Wording.list(gathered.keySet()) + "), and 2 to "
                    + Figures.MOST_LINES + " can be compared. Name another column, or choose groups with --where.");
        }
        Map<String, double[]> groups = new TreeMap<>();
        gathered.forEach(
                (name, values) -> groups.put(name, values.build().sorted().toArray()));
        return groups;
    }

    private static List<Exhibit> exhibits(List<Pair> pairs, Map<String, double[]> groups) {
        Sheet sheet = Sheet.of(
                "Kolmogorov-Smirnov tests", "First", "Second", "Fish", "Other fish", "D", "P", "Exact", "Bonferroni P");
        pairs.forEach(pair -> sheet.row(
                pair.first(),
                pair.second(),
                pair.test().n1(),
                pair.test().n2(),
                pair.test().d(),
                pair.test().p(),
                pair.test().exact(),
                pair.bonferroniP()));
        Chart chart = Chart.of("Cumulative length frequency", Axis.linear("Length (mm)"), Axis.linear("Share of fish"));
        groups.forEach((name, sorted) -> {
            int steps = Math.min(sorted.length, 200);
            double[] shares = IntStream.rangeClosed(1, steps)
                    .mapToDouble(i -> (double) i / steps)
                    .toArray();
            double[] lengths = Arrays.stream(shares)
                    .map(share -> sorted[(int) Math.round(share * sorted.length) - 1])
                    .toArray();
            chart.add(Series.line(name, lengths, shares));
        });
        long differing =
                pairs.stream().filter(pair -> pair.bonferroniP() < 0.05).count();
        return List.of(
                new Remark("Length frequency differs at the 5% level in " + differing + " of "
                        + Wording.count(pairs.size(), "pair") + " of groups."),
                sheet,
                chart);
    }
}

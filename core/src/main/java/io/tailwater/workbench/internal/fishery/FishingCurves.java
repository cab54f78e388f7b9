package io.tailwater.workbench.internal.fishery;

import io.tailwater.Wording;
import io.tailwater.demography.fishery.YieldModel;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Series;
import io.tailwater.workbench.internal.exhibit.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Charts of some quantity against the rate of fishing, with a line for each rule that is compared. */
final class FishingCurves<T> {
    private final Map<String, List<T>> lines = new LinkedHashMap<>();
    private final Axis across;
    private final ToDoubleFunction<T> fishing;

    FishingCurves(List<T> rows, Function<T, String> nameOfLine, String label, ToDoubleFunction<T> fishing) {
        rows.forEach(row -> lines.computeIfAbsent(nameOfLine.apply(row), name -> new ArrayList<>())
                .add(row));
        lines.values().forEach(line -> line.sort(Comparator.comparingDouble(fishing)));
        this.across = Axis.linear(label);
        this.fishing = fishing;
    }

    /** The name of the line of one limit, which includes cm if several are compared. */
    static String name(double minimumMm, double cm, boolean severalCm) {
        return Figures.length(minimumMm) + (severalCm ? ", cm " + Wording.number(cm) : "");
    }

    Chart chart(String title, String label, ToDoubleFunction<T> quantity) {
        String part = lines.size() > Figures.MOST_LINES
                ? " (the first " + Figures.MOST_LINES + " of " + lines.size() + " lines)"
                : "";
        Chart chart = Chart.of(title + part, across, Axis.linear(label));
        lines.entrySet().stream().limit(Figures.MOST_LINES).forEach(line -> {
            double[] x = Series.each(line.getValue(), fishing);
            double[] y = Series.each(line.getValue(), quantity);
            chart.add(x.length == 1 ? Series.points(line.getKey(), x, y) : Series.line(line.getKey(), x, y));
        });
        return chart;
    }

    /** The headings of the numbers reaching each length of interest, and of the PSDs. */
    static List<String> sizeHeadings(List<YieldModel.Reaching> reaching, @Nullable Map<String, Double> psd) {
        return Stream.concat(
                        reaching.stream().map(each -> "Reach " + Figures.length(each.length())),
                        psd == null ? Stream.empty() : psd.keySet().stream().map(name -> name.replace('_', '-')))
                .toList();
    }

    static List<Double> sizeValues(List<YieldModel.Reaching> reaching, @Nullable Map<String, Double> psd) {
        return Stream.concat(
                        reaching.stream().map(YieldModel.Reaching::number),
                        psd == null ? Stream.empty() : psd.values().stream())
                .toList();
    }

    /** A chart for each length of interest. */
    List<Chart> reachingCharts(List<YieldModel.Reaching> lengths, Function<T, List<YieldModel.Reaching>> reaching) {
        return IntStream.range(0, lengths.size())
                .mapToObj(i -> chart(
                        "Recruits that reach " + Figures.length(lengths.get(i).length()),
                        "Fish",
                        row -> reaching.apply(row).get(i).number()))
                .toList();
    }
}

package io.tailwater.workbench.internal.growth;

import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Ancova;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.Factor;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.ComparisonSheets;
import io.tailwater.workbench.internal.input.FishColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** {@code compare lines}: analysis of covariance of any two columns. */
final class CompareLinesAnalysis {
    private static final Setting<String> RESPONSE = Setting.column(
                    "response", "The column that is explained, such as length.")
            .required();
    private static final Setting<String> COVARIATE = Setting.column(
                    "covariate", "The column that explains it, such as otolith radius.")
            .required();
    private static final Setting<String> BY =
            Setting.column("by", "The column of the groups.").required();
    private static final Setting<Boolean> LOGS =
            Setting.flag("log10", "Take base-10 logarithms of both columns first.");

    private CompareLinesAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "compare lines",
                Topic.GROWTH,
                "Compare lines",
                "Tests whether the straight lines of some groups differ in slope or height, by ANCOVA.",
                List.of(Settings.FILE, RESPONSE, COVARIATE, BY, LOGS, FishColumns.TALLY, Settings.WHERE),
                CompareLinesAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column response = inputs.column(RESPONSE);
        Column covariate = inputs.column(COVARIATE);
        Column by = inputs.column(BY);
        boolean logs = inputs.get(LOGS);
        FishTable rows =
                FishColumns.eachFish(inputs, inputs.table().having(response, covariate, by), FishColumns.TALLY);
        rows.notePooled(ColumnRole.SPECIES, List.of(by));
        double[] y = values(rows, response, logs);
        double[] x = values(rows, covariate, logs);
        Factor group = FishColumns.factor(rows, by);
        Ancova ancova = FishColumns.inFile(rows, () -> Ancova.of(y, x, group));
        return new Outcome(ancova, () -> {
            String across = label(covariate, logs);
            String up = label(response, logs);
            Sheet lines = Sheet.of(
                    "Lines", "Group", "n", "Intercept", "SE of intercept", "Slope", "SE of slope", "Adjusted mean");
            Chart chart = Chart.of("The line of each group", Axis.linear(across), Axis.linear(up));
            for (int level = 0; level < group.levels().size(); level++) {
                Ancova.Line line = ancova.lines().get(level);
                Estimate intercept = line.intercept();
                Estimate slope = line.slope();
                lines.row(
                        line.group(),
                        line.n(),
                        intercept.estimate(),
                        intercept.se(),
                        slope.estimate(),
                        slope.se(),
                        line.adjustedMean().estimate());
                double[] own = Arrays.stream(group.members(level))
                        .mapToDouble(i -> x[i])
                        .toArray();
                chart.add(Series.points(
                        line.group(),
                        own,
                        Arrays.stream(group.members(level))
                                .mapToDouble(i -> y[i])
                                .toArray()));
                chart.add(Series.curve(
                        line.group(),
                        StatUtils.min(own),
                        StatUtils.max(own),
                        at -> intercept.estimate() + slope.estimate() * at));
            }
            lines.row(
                    "parallel lines",
                    ancova.n(),
                    null,
                    null,
                    ancova.commonSlope().estimate(),
                    ancova.commonSlope().se(),
                    null);
            List<Exhibit> exhibits = new ArrayList<>(ComparisonSheets.ancova(ancova, up + " on " + across));
            exhibits.addAll(List.of(chart, lines));
            return exhibits;
        });
    }

    private static String label(Column column, boolean logs) {
        return (logs ? "log10 of " : "") + Wording.quote(column.name());
    }

    private static double[] values(FishTable rows, Column column, boolean logs) {
        double[] values = rows.numbers(column);
        for (int i = 0; logs && i < values.length; i++) {
            if (values[i] <= 0) {
                throw rows.error(i, column, "has no logarithm. Correct it, or leave it empty.");
            }
            values[i] = StrictMath.log10(values[i]);
        }
        return values;
    }
}

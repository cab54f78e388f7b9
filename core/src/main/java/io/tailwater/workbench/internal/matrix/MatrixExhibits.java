package io.tailwater.workbench.internal.matrix;

import io.tailwater.Wording;
import io.tailwater.demography.MatrixAnalysis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.workbench.internal.exhibit.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sheets and charts of a projection matrix. */
final class MatrixExhibits {
    private MatrixExhibits() {}

    /** A sentence on what a lambda means. */
    static String trend(double lambda) {
        if (lambda == 0) {
            return "Lambda is 0: the population dies out.";
        }
        String fate = Math.abs(lambda - 1) < 5e-4
                ? "holds steady"
                : (lambda > 1 ? "grows " : "shrinks ") + Figures.percent(Math.abs(lambda - 1)) + " a year";
        return "Lambda is " + Figures.fixed(lambda, 4) + ": in the long run the population " + fate + ".";
    }

    /** The lead is put in front of the remark. */
    static List<Exhibit> of(String lead, MatrixAnalysis analysis) {
        List<String> names = analysis.stages();
        Sheet stages = Sheet.of("Stages", "Stage", "Stable share", "Reproductive value");
        for (int i = 0; i < names.size(); i++) {
            stages.row(
                    names.get(i),
                    analysis.stableStage().get(i),
                    analysis.reproductiveValue().get(i));
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Remark(lead + trend(analysis.lambda()) + leverage(analysis)),
                Sheet.of("Growth", "Quantity", "Value")
                        .row("Lambda", analysis.lambda())
                        .row("Net reproductive rate, R0", analysis.netReproductiveRate())
                        .row("Generation time", analysis.generationTime())
                        .row("Damping ratio", analysis.dampingRatio()),
                stages,
                sheet("Matrix", names, analysis.matrix().rows())));
        if (!analysis.elasticity().get(0).get(0).isNaN()) {
            exhibits.add(sheet("Elasticity", names, analysis.elasticity()));
            exhibits.add(Chart.heatMap("Elasticity", "stage", names, analysis.elasticity()));
            exhibits.add(sheet("Sensitivity", names, analysis.sensitivity()));
        }
        exhibits.add(Chart.heatMap("Matrix", "stage", names, analysis.matrix().rows()));
        return exhibits;
    }

    static Sheet sheet(String title, List<String> stages, List<List<Double>> rows) {
        // A stage such as "100-200 (mm)" names no unit of its column's numbers, so its brackets are changed.
        Sheet sheet = Sheet.of(
                title,
                Stream.concat(
                                Stream.of("To, from"),
                                stages.stream()
                                        .map(name -> name.replace('(', '[').replace(')', ']')))
                        .toList());
        for (int i = 0; i < rows.size(); i++) {
            sheet.row(Stream.<Object>concat(Stream.of(stages.get(i)), rows.get(i).stream())
                    .toList());
        }
        return sheet;
    }

    /** The entry of the greatest magnitude, the first of equals, as "from A to B (0.52)". */
    static String greatest(List<String> stages, List<List<Double>> rows) {
        int size = stages.size();
        int best = 0;
        for (int cell = 1; cell < size * size; cell++) {
            double gain = Math.abs(rows.get(cell / size).get(cell % size))
                    - Math.abs(rows.get(best / size).get(best % size));
            best = gain > 1e-9 ? cell : best;
        }
        return "from " + Wording.quote(stages.get(best % size)) + " to " + Wording.quote(stages.get(best / size)) + " ("
                + Figures.fixed(rows.get(best / size).get(best % size), 3) + ")";
    }

    private static String leverage(MatrixAnalysis analysis) {
        return analysis.elasticity().get(0).get(0).isNaN()
                ? ""
                : " No entry has a greater elasticity than that " + greatest(analysis.stages(), analysis.elasticity())
                        + ".";
    }
}

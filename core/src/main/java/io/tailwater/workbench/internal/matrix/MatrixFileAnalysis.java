package io.tailwater.workbench.internal.matrix;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.LabeledMatrix;
import io.tailwater.demography.MatrixAnalysis;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.viability.MatrixPart;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Topic;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code matrix}: the analysis of any projection matrix. */
final class MatrixFileAnalysis {
    static final Setting<Boolean> EMPTY_AS_ZERO =
            Setting.flag("empty-as-zero", "Read the empty cells of a matrix as 0.");

    private static final Pattern ENTRY = Pattern.compile("(\\d{1,3}) *[,: ] *(\\d{1,3})");
    private static final Setting<String> FILE = Setting.file(
                    "file",
                    "A square table of numbers, with or without labels; columns are the stages that fish come from.")
            .required();
    private static final Setting<String> FERTILITY = Setting.file(
            "fertility",
            "The part of the matrix that is births, for R0 and generation time; by default the first row.");
    private static final Setting<String> SOLVE = Setting.text(
            "solve",
            "Find the factor on all births or all survival, or the entry at ROW,COLUMN, that gives the target lambda.",
            text -> text.toLowerCase(Locale.ROOT));
    private static final Setting<Double> TARGET = Setting.number("target-lambda", "The lambda to solve for.", 1e-6, 1e6)
            .orElse("1");

    static final Analysis ANALYSIS = new Analysis(
            "matrix",
            Topic.RARE_SPECIES,
            "Projection matrix",
            "Lambda, stable stages, elasticities, damping ratio, R0 and generation time of any matrix.",
            List.of(FILE, FERTILITY, SOLVE, TARGET, EMPTY_AS_ZERO),
            MatrixFileAnalysis::compute);

    record Result(@JsonUnwrapped MatrixAnalysis population, LeslieAnalysis.@Nullable Solved solved) {}

    private MatrixFileAnalysis() {}

    static LabeledMatrix read(Inputs inputs, Setting<String> file) {
        return LabeledMatrix.read(inputs.file(file), inputs.get(EMPTY_AS_ZERO), inputs::warn);
    }

    private static Outcome compute(Inputs inputs) {
        LabeledMatrix given = read(inputs, FILE);
        PopulationMatrix matrix = given.matrix();
        PopulationMatrix fertility =
                inputs.has(FERTILITY) ? read(inputs, FERTILITY).matrix() : matrix.firstRowAlone();
        MatrixAnalysis population = MatrixAnalysis.of(matrix, fertility, given.stages());
        population.warnings().forEach(inputs::warn);
        if (!inputs.has(FERTILITY) && matrix.get(0, 0) > 0 && matrix.get(0, 0) + matrix.belowFirstRow(0) <= 1) {
            inputs.warn("R0 and generation time take the top left entry as births, like the rest of the first row. If"
                    + " it is survival in the first stage, give the births with --fertility.");
        }
        if (!inputs.has(SOLVE) && !inputs.has(TARGET)) {
            return new Outcome(new Result(population, null), () -> MatrixExhibits.of("", population));
        }
        MatrixPart part = part(inputs.get(SOLVE), matrix, fertility);
        LeslieAnalysis.Solved solved =
                new LeslieAnalysis.Solved(part.label(), part.solve(inputs.get(TARGET)), inputs.get(TARGET));
        return new Outcome(
                new Result(population, solved),
                () -> MatrixExhibits.of(solved.sentence() + "The rest is of the matrix as given. ", population));
    }

    private static MatrixPart part(String name, PopulationMatrix matrix, PopulationMatrix fertility) {
        Matcher entry = ENTRY.matcher(name);
        if (entry.matches()) {
            return MatrixPart.entry(
                    matrix, fertility, Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2)));
        }
        return switch (name) {
            case "births", "fertility" -> MatrixPart.births(matrix, fertility);
            case "survival" -> MatrixPart.survival(matrix, fertility);
            default ->
                throw new InputException("--solve: " + Wording.quote(name)
                        + " is not births, survival, or a row and column such as 2,1.");
        };
    }
}

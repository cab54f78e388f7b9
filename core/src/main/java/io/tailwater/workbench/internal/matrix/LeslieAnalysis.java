package io.tailwater.workbench.internal.matrix;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.Wording;
import io.tailwater.demography.MatrixAnalysis;
import io.tailwater.demography.viability.LeslieModel;
import io.tailwater.demography.viability.VitalRate;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code leslie}: a Leslie matrix from vital rates, with one of them solved for a target lambda if need be. */
final class LeslieAnalysis {
    private static final Setting<VitalRate.Kind> SOLVE = Setting.choice(
            "solve",
            "The rate to solve for. A missing fertility or juvenile survival is solved for without this.",
            VitalRate.Kind.class);
    private static final Setting<Double> TARGET = Setting.number("target-lambda", "The lambda to solve for.", 1e-6, 1e6)
            .orElse("1");

    static final Analysis ANALYSIS = new Analysis(
            "leslie",
            Topic.RARE_SPECIES,
            "Leslie matrix",
            "Lambda, stable ages and elasticities from survival and eggs, or the vital rate that gives a target lambda.",
            LeslieSettings.around(SOLVE, TARGET),
            LeslieAnalysis::compute);

    record Result(
            LeslieModel.Census census,
            @Nullable Solved solved,
            @Nullable Double juvenileSurvival,
            List<Double> survival,
            List<Double> fertility,
            @JsonUnwrapped MatrixAnalysis population) {}

    record Solved(String rate, double value, double targetLambda) {
        String sentence() {
            return "For lambda " + Wording.number(targetLambda) + ", the " + rate + " must be " + Wording.number(value)
                    + ". ";
        }
    }

    private LeslieAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        VitalRate rate = LeslieSettings.rate(inputs, SOLVE);
        LeslieModel model = LeslieSettings.model(inputs, rate);
        Solved solved = null;
        if (inputs.has(SOLVE) || inputs.has(TARGET) || !LeslieSettings.isComplete(inputs)) {
            solved = new Solved(rate.label(), rate.solve(model, inputs.get(TARGET)), inputs.get(TARGET));
            model = rate.set(model, solved.value());
        }
        MatrixAnalysis population = MatrixAnalysis.of(
                model.matrix(),
                model.fertilityMatrix(),
                model.ages().stream().map(age -> "age " + age).toList());
        // After breeding, the oldest age is counted but never breeds again, which is no news.
        population.warnings().stream()
                .filter(warning -> inputs.get(LeslieSettings.CENSUS) == LeslieModel.Census.PRE_BREEDING
                        || !warning.equals(MatrixAnalysis.REDUCIBLE))
                .forEach(inputs::warn);
        Result result = new Result(
                model.census(),
                solved,
                LeslieSettings.knowsJuveniles(inputs, rate) ? model.juvenileSurvival() : null,
                model.survival(),
                model.fertilities(),
                population);
        double oldestSurvival = model.oldestSurvival();
        return new Outcome(result, () -> exhibits(result, oldestSurvival));
    }

    private static List<Exhibit> exhibits(Result result, double oldestSurvival) {
        Solved solved = result.solved();
        List<Exhibit> exhibits = MatrixExhibits.of(solved == null ? "" : solved.sentence(), result.population());
        Sheet rates = Sheet.of(
                "Vital rates, for a " + result.census().label() + " census", "Age", "Survival", "Daughters of age 1");
        if (result.juvenileSurvival() != null) {
            rates.row(0, result.juvenileSurvival(), null);
        }
        for (int i = 0; i < result.fertility().size(); i++) {
            rates.row(
                    i + 1,
                    i < result.survival().size() ? result.survival().get(i) : oldestSurvival,
                    result.fertility().get(i));
        }
        exhibits.add(2, rates);
        return exhibits;
    }
}

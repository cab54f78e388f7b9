package io.tailwater.workbench.internal.matrix;

import io.tailwater.InputException;
import io.tailwater.demography.fishery.MortalityRates;
import io.tailwater.demography.viability.LeslieModel;
import io.tailwater.demography.viability.VitalRate;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The vital rates of a Leslie model, of which one may be left to be solved for or swept. */
final class LeslieSettings {
    static final Setting<List<Double>> SURVIVAL = Setting.numbers(
            "survival", "Survival from age 1 to 2, from 2 to 3 and so on; or one rate, with --max-age.", 0, 1);
    static final Setting<Double> M = Setting.number(
            "m", "Instead of --survival, instantaneous natural mortality at every age, with --max-age.", 0, 30);
    static final Setting<Integer> MAX_AGE = Setting.whole("max-age", "The oldest age.", 1, 199);
    static final Setting<List<Double>> EGGS = Setting.numbers(
            "eggs", "The eggs of a female at ages 1, 2 and so on; the last holds from then on.", 0, 1e9);
    static final Setting<Double> JUVENILE_SURVIVAL =
            Setting.number("juvenile-survival", "Survival from egg to age 1.", 0, 1);
    static final Setting<List<Double>> FERTILITY = Setting.numbers(
            "fertility", "Instead of those two, a female's daughters that reach age 1, by her age.", 0, 1e8);
    static final Setting<Double> FEMALES = Setting.number("female-share", "The share of eggs that are female.", 0, 1)
            .orElse("0.5");
    static final Setting<Double> OLDEST_SURVIVAL = Setting.number(
                    "oldest-survival", "The share of the oldest age that lives on each year.", 0, 1)
            .orElse("0");
    static final Setting<LeslieModel.Census> CENSUS = Setting.choice(
                    "census",
                    "Whether fish are counted just before or just after they breed.",
                    LeslieModel.Census.class)
            .orElse("pre-breeding");
    static final Setting<Integer> AT_AGE = Setting.whole(
                    "at-age", "If the rate is survival, the age from which fish survive.", 1, 199)
            .orElse("1");

    private LeslieSettings() {}

    /** An analysis's own settings, between the commonest of these and the others. */
    static List<Setting<?>> around(Setting<?>... own) {
        List<Setting<?>> all = new ArrayList<>(List.of(SURVIVAL, EGGS, JUVENILE_SURVIVAL, FERTILITY));
        all.addAll(List.of(own));
        all.addAll(List.of(AT_AGE, CENSUS, MAX_AGE, M, OLDEST_SURVIVAL, FEMALES));
        return List.copyOf(all);
    }

    static boolean isComplete(Inputs inputs) {
        return inputs.has(FERTILITY) || (inputs.has(EGGS) && inputs.has(JUVENILE_SURVIVAL));
    }

    /** The rate that a setting names; by default juvenile survival if the eggs are known, and else fertility. */
    static VitalRate rate(Inputs inputs, Setting<VitalRate.Kind> setting) {
        VitalRate.Kind kind = inputs.find(setting)
                .orElse(inputs.has(EGGS) ? VitalRate.Kind.JUVENILE_SURVIVAL : VitalRate.Kind.FERTILITY);
        if (kind == VitalRate.Kind.JUVENILE_SURVIVAL && !inputs.has(EGGS)) {
            throw new InputException("--eggs is needed to vary juvenile survival.");
        }
        if ((kind == VitalRate.Kind.SURVIVAL || kind == VitalRate.Kind.ADULT_SURVIVAL) && !isComplete(inputs)) {
            throw new InputException("to vary survival, give --fertility, or --eggs and --juvenile-survival.");
        }
        return new VitalRate(kind, inputs.get(AT_AGE));
    }

    /** Whether the model's eggs and juvenile survival are real, and not one fertility written as their product. */
    static boolean knowsJuveniles(Inputs inputs, VitalRate varied) {
        return inputs.has(EGGS) && (inputs.has(JUVENILE_SURVIVAL) || varied.kind() == VitalRate.Kind.JUVENILE_SURVIVAL);
    }

    /** The model, with 1 standing in for whatever is left to the varied rate. */
    static LeslieModel model(Inputs inputs, VitalRate varied) {
        if (inputs.has(FERTILITY) && (inputs.has(EGGS) || inputs.has(JUVENILE_SURVIVAL))) {
            throw new InputException("give --fertility, or --eggs with --juvenile-survival, not both.");
        }
        if (inputs.has(JUVENILE_SURVIVAL)) {
            // Asks for the eggs if they were not given.
            inputs.get(EGGS);
        }
        if (inputs.get(CENSUS) == LeslieModel.Census.POST_BREEDING && !knowsJuveniles(inputs, varied)) {
            throw new InputException("a census after breeding counts eggs, so it needs --eggs, and juvenile survival"
                    + " either given or varied.");
        }
        double females = inputs.get(FEMALES);
        List<Double> femaleEggs = inputs.find(EGGS)
                .map(eggs -> eggs.stream().map(each -> each * females).toList())
                .orElse(inputs.find(FERTILITY).orElse(List.of(1.0)));
        return new LeslieModel(
                inputs.get(CENSUS),
                inputs.find(JUVENILE_SURVIVAL).orElse(1.0),
                survival(inputs),
                inputs.get(OLDEST_SURVIVAL),
                femaleEggs);
    }

    private static List<Double> survival(Inputs inputs) {
        if (inputs.has(M) && inputs.has(SURVIVAL)) {
            throw new InputException("give --survival or --m, not both.");
        }
        List<Double> rates =
                inputs.has(M) ? List.of(new MortalityRates(0, inputs.get(M)).annualSurvival()) : inputs.get(SURVIVAL);
        if (!inputs.has(MAX_AGE) && !inputs.has(M)) {
            return rates;
        }
        int needed = inputs.get(MAX_AGE) - 1;
        if (rates.size() != 1 && rates.size() != needed) {
            throw new InputException("--survival: for ages 1 to " + (needed + 1) + " give one rate or " + needed
                    + ", not " + rates.size() + ". The oldest age's is --oldest-survival.");
        }
        return rates.size() == 1 ? Collections.nCopies(needed, rates.get(0)) : rates;
    }
}

package io.tailwater.workbench.internal.fishery;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.tailwater.InputException;
import io.tailwater.demography.fishery.MortalityRates;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import java.util.List;
import java.util.stream.Stream;

/** {@code rates}: every form of mortality rate, from one natural and one other. */
final class RatesAnalysis {
    private static final Setting<Double> M = Setting.number("m", "Instantaneous natural mortality.", 0, 30);
    private static final Setting<Double> CM = Setting.number("cm", "Or conditional natural mortality.", 0, 1);
    private static final Setting<Double> Z =
            Setting.number("z", "Instantaneous total mortality, as from a catch curve.", 0, 30);
    private static final Setting<Double> F = Setting.number("f", "Or instantaneous fishing mortality.", 0, 30);
    private static final Setting<Double> CF = Setting.number("cf", "Or conditional fishing mortality.", 0, 1);
    private static final Setting<Double> EXPLOITATION =
            Setting.number("exploitation", "Or the share harvested in a year.", 0, 1);

    static final Analysis ANALYSIS = new Analysis(
            "rates",
            Topic.FISHERY,
            "Fishing mortality",
            "F, exploitation and the conditional rates, from natural mortality and one of Z, F, cf or exploitation.",
            List.of(Z, M, CM, F, CF, EXPLOITATION),
            RatesAnalysis::compute);

    record Result(
            @JsonProperty("F") double fishing,
            @JsonProperty("M") double natural,
            @JsonProperty("Z") double total,
            double cf,
            double cm,
            double exploitation,
            double annualMortality,
            double annualSurvival) {}

    private RatesAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        if (Stream.of(M, CM).filter(inputs::has).count() != 1
                || Stream.of(Z, F, CF, EXPLOITATION).filter(inputs::has).count() != 1) {
            throw new InputException("give one of --m and --cm, and one of --z, --f, --cf and --exploitation.");
        }
        double natural = inputs.find(M)
                .orElseGet(() -> MortalityRates.ofConditional(0, inputs.get(CM)).natural());
        MortalityRates rates = inputs.find(Z)
                .map(total -> MortalityRates.ofTotal(total, natural))
                .or(() -> inputs.find(EXPLOITATION).map(share -> MortalityRates.ofExploitation(share, natural)))
                .or(() -> inputs.find(F).map(fishing -> new MortalityRates(fishing, natural)))
                .orElseGet(() -> new MortalityRates(
                        MortalityRates.ofConditional(inputs.get(CF), 0).fishing(), natural));
        Result result = new Result(
                rates.fishing(),
                natural,
                rates.total(),
                rates.conditionalFishing(),
                rates.conditionalNatural(),
                rates.exploitation(),
                rates.annualMortality(),
                rates.annualSurvival());
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Exhibit> exhibits(Result rates) {
        return List.of(
                new Remark("Each year anglers take " + Figures.percent(rates.exploitation()) + " of the fish, "
                        + Figures.percent(rates.annualMortality() - rates.exploitation())
                        + " die of other causes, and " + Figures.percent(rates.annualSurvival()) + " survive."),
                Sheet.of("Rates", "Rate", "Value")
                        .row("F, instantaneous fishing mortality", rates.fishing())
                        .row("M, instantaneous natural mortality", rates.natural())
                        .row("Z, instantaneous total mortality", rates.total())
                        .row("cf, conditional fishing mortality", rates.cf())
                        .row("cm, conditional natural mortality", rates.cm())
                        .row("u, exploitation", rates.exploitation())
                        .row("A, annual mortality", rates.annualMortality())
                        .row("S, annual survival", rates.annualSurvival()));
    }
}

package io.tailwater.study.internal.model;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.LifeHistory;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.demography.fishery.MortalityRates;
import io.tailwater.demography.internal.CycleRates;
import io.tailwater.demography.internal.ModelEstimates;
import io.tailwater.projection.Density;
import io.tailwater.projection.Environment;
import io.tailwater.projection.JointEstimate;
import io.tailwater.projection.Uncertainty;
import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.keys.HarvestKeys;
import io.tailwater.study.internal.keys.UncertaintyKeys;
import io.tailwater.study.internal.population.Population;
import io.tailwater.study.internal.population.VitalRates;
import io.tailwater.study.internal.yaml.FlagType;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.NumberType;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The {@code uncertainty} part of a study: which errors its projections carry. Once it is there, they carry those of
 * all that was fitted, unless it says otherwise.
 */
public final class UncertaintySection {

    private final YamlNode node;
    private final boolean isOn;

    private final boolean survivalIsFitted;

    public UncertaintySection(YamlNode uncertainty, boolean survivalIsFitted) {
        this.survivalIsFitted = survivalIsFitted;
        node = uncertainty;
        isOn = uncertainty.isMap() || uncertainty.optional(FlagType.FLAG::read).orElse(false);
    }

    /** The models of recruitment that replicates draw from; none if the effects of flow are taken as known. */
    public List<Uncertainty.Rival> rivals(Recruitment recruitment, Population population) {
        Recruitment.Fit fit = recruitment.fit();
        if (isOn && key(UncertaintyKeys.EFFECTS).isMap()) {
            if (fit != null) {
                throw key(UncertaintyKeys.EFFECTS).error("fitted effects have their own errors. Give true or false.");
            }
            return List.of(givenSlopes(recruitment.slopes()));
        }
        boolean drawsSlopes = carries(UncertaintyKeys.EFFECTS, fit != null, true, "{METRIC: se}");
        boolean drawsModel = carries(
                UncertaintyKeys.MODEL_CHOICE, fit != null, fit == null || !fit.isChosen(), "recruitment.effects: fit");
        if (fit == null || (!drawsSlopes && !drawsModel)) {
            return List.of();
        }
        List<ModelEstimates> models = drawsModel ? fit.models() : List.of(fit.inUse());
        double total = StatUtils.sum(
                models.stream().mapToDouble(ModelEstimates::weight).toArray());
        Double least = drawsSlopes && fit.inUse().names().contains(ModelEstimates.MORTALITY)
                ? leastMortality(population)
                : null;
        return models.stream()
                .map(model -> rival(model, models.size() == 1 ? 1 : model.weight() / total, drawsSlopes, least))
                .toList();
    }

    /** If the survey's Z is in use and is drawn, what a draw must pass for fish to die of more than angling; else null. */
    private @Nullable Double leastMortality(Population population) {
        if (!survivalIsFitted || key(UncertaintyKeys.SURVIVAL).isMap() || mortality(population.life()) == null) {
            return null;
        }
        CycleRates cycle = population.cycle();
        return cycle == null
                ? 0
                : MortalityRates.instantaneous(cycle.cycle().today().exploitation());
    }

    /** Null if nothing is uncertain. */
    @Nullable
    public Uncertainty build(
            Population population,
            List<Uncertainty.Rival> rivals,
            Environment reference,
            boolean stableStart,
            @Nullable Density density,
            Evidence evidence,
            Consumer<String> warnings) {
        if (!isOn) {
            return null;
        }
        Population.Life life = population.life();
        JointEstimate growth = growth(life);
        boolean withSlopes = rivals.stream().anyMatch(rival -> rival.leastMortality() != null);
        JointEstimate mortality = withSlopes ? null : mortality(life);
        boolean drawsLife = growth != null || mortality != null || withSlopes;
        PopulationMatrix matrixErrors = node.at(UncertaintyKeys.MATRIX.name())
                .optional(given -> MatrixErrors.read(key(UncertaintyKeys.MATRIX), population, evidence, warnings))
                .orElse(null);
        boolean steepness = Optional.ofNullable(density)
                .map(Density::unfished)
                .filter(unfished -> unfished.steepness() == null)
                .isPresent();
        if (!drawsLife && rivals.isEmpty() && matrixErrors == null && !steepness) {
            warnings.accept(
                    "The study asks for uncertainty, but nothing in it is fitted or has a standard error, so the"
                            + " projections take every parameter as known.");
            return null;
        }
        LifeHistory papers = life == null ? null : life.papers();
        CycleRates cycle = population.cycle();
        return new Uncertainty(
                drawsLife && papers != null
                        ? new Uncertainty.Life(
                                papers,
                                withoutAgeAtZero(growth),
                                mortality,
                                requireNonNull(life).stationary(),
                                stableStart)
                        : null,
                rivals,
                rivals.isEmpty() ? Environment.NONE : reference,
                drawsLife && cycle != null
                        ? new Uncertainty.Cycle(cycle.cycle(), growth, mortality, stableStart)
                        : null,
                matrixErrors,
                steepness);
    }

    /** The papers' classes do not depend on t0. */
    private static @Nullable JointEstimate withoutAgeAtZero(@Nullable JointEstimate growth) {
        return growth == null
                ? null
                : new JointEstimate(
                        growth.estimates().subList(0, 2),
                        growth.root().stream()
                                .limit(2)
                                .map(row -> row.subList(0, 2))
                                .toList(),
                        growth.degreesOfFreedom());
    }

    private @Nullable JointEstimate growth(Population.@Nullable Life life) {
        YamlNode given = key(UncertaintyKeys.GROWTH);
        if (!given.isMap()) {
            JointEstimate fitted = life == null ? null : life.growth().error();
            return carries(UncertaintyKeys.GROWTH, fitted != null, true, "{linf_se, k_se, correlation}")
                    ? fitted
                    : null;
        }
        VonBertalanffy curve = history(life, given).growth().value();
        double linf = se(given.get(UncertaintyKeys.LINF_SE), HarvestKeys.LENGTH, curve.asymptoteMm());
        double rate = se(given.get(UncertaintyKeys.K_SE), NumberType.NUMBER, curve.ratePerYear());
        double r = given.read(UncertaintyKeys.CORRELATION);
        double[][] covariance = {{linf * linf, r * linf * rate, 0}, {0, rate * rate, 0}, {0, 0, 0}};
        return VitalRates.growthError(curve, (i, j) -> covariance[i][j], 0);
    }

    private @Nullable JointEstimate mortality(Population.@Nullable Life life) {
        YamlNode given = key(UncertaintyKeys.SURVIVAL);
        if (!given.isMap()) {
            JointEstimate fitted = life == null ? null : life.survival().error();
            return carries(UncertaintyKeys.SURVIVAL, fitted != null, true, "{se}") ? fitted : null;
        }
        double survival = history(life, given).survival().value();
        double se = se(given.get(UncertaintyKeys.SE), NumberType.NUMBER, survival) / survival;
        return JointEstimate.of(new double[] {-StrictMath.log(survival)}, new double[][] {{se * se}}, 0);
    }

    private Uncertainty.Rival givenSlopes(Map<String, Double> slopes) {
        YamlNode errors = key(UncertaintyKeys.EFFECTS);
        errors.entries()
                .forEach((metric, se) -> se.requireKey(metric, slopes.keySet(), "metric of recruitment.effects"));
        Map<String, Double> stated = UncertaintyKeys.SLOPE_ERRORS.read(errors);
        List<String> terms = List.copyOf(slopes.keySet());
        double[][] covariance = new double[terms.size()][terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            double se = stated.getOrDefault(terms.get(i), 0.0);
            covariance[i][i] = se * se;
        }
        double[] estimates =
                slopes.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new Uncertainty.Rival(1, terms, JointEstimate.of(estimates, covariance, 0), 0);
    }

    private static Uncertainty.Rival rival(
            ModelEstimates model, double weight, boolean drawsSlopes, @Nullable Double leastMortality) {
        List<String> names = leastMortality == null ? model.terms() : model.names();
        double[] estimates = names.stream().mapToDouble(model::estimate).toArray();
        double[][] covariance = names.stream()
                .map(one -> names.stream()
                        .mapToDouble(other -> drawsSlopes ? model.covariance(one, other) : 0)
                        .toArray())
                .toArray(double[][]::new);
        return new Uncertainty.Rival(
                weight,
                model.terms(),
                JointEstimate.of(estimates, covariance, drawsSlopes ? model.degreesOfFreedom() : 0),
                model.sigma(),
                leastMortality);
    }

    /** Whether the error of a fit is carried. Asking for that of something that was not fitted is a mistake. */
    private boolean carries(Key<YamlNode> part, boolean isFitted, boolean byDefault, String otherwise) {
        YamlNode choice = key(part);
        if (!node.isMap() || !choice.isPresent()) {
            return isOn && isFitted && byDefault;
        }
        boolean wanted = choice.isFit() || FlagType.FLAG.read(choice);
        if (wanted && !isFitted) {
            throw choice.error(
                    "this was not fitted, so it has no error of its own. Give " + otherwise + ", or leave it out.");
        }
        return wanted;
    }

    private YamlNode key(Key<YamlNode> part) {
        return node.isMap() ? node.read(part) : node;
    }

    private static Population.Life history(Population.@Nullable Life life, YamlNode asker) {
        if (life == null) {
            throw asker.error("a ready matrix has no growth curve or single survival to be unsure of.");
        }
        return life;
    }

    private static double se(YamlNode se, NumberType type, double estimate) {
        return se.number(
                type,
                value -> value >= 0 && value <= estimate,
                "from 0 to the estimate itself, " + Wording.number(estimate));
    }
}

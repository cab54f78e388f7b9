package io.tailwater.study.internal.model;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.LifeHistory;
import io.tailwater.demography.RecruitmentModel;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.projection.Environment;
import io.tailwater.projection.JointEstimate;
import io.tailwater.projection.Uncertainty;
import io.tailwater.study.StudyResult;
import io.tailwater.study.internal.keys.UncertaintyKeys;
import io.tailwater.study.internal.population.LifeHistorySection;
import io.tailwater.study.internal.population.Population;
import io.tailwater.study.internal.yaml.FlagType;
import io.tailwater.study.internal.yaml.Key;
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
    /** A model with a smaller Akaike weight is not drawn. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    private final YamlNode node;
    private final boolean isOn;

    public UncertaintySection(YamlNode uncertainty) {
        node = uncertainty;
        isOn = uncertainty.isMap() || uncertainty.optional(FlagType.FLAG::read).orElse(false);
    }

    /** The models of recruitment that replicates draw from; none if the effects of flow are taken as known. */
    public List<Uncertainty.Rival> rivals(Recruitment recruitment, boolean modelIsNamed) {
        Optional<RecruitmentModel> inUse =
                Optional.ofNullable(recruitment.result()).flatMap(StudyResult.RecruitmentResult::modelInUse);
        if (isOn && key(UncertaintyKeys.EFFECTS).isMap()) {
            if (inUse.isPresent()) {
                throw key(UncertaintyKeys.EFFECTS).error("fitted effects have their own errors. Give true or false.");
            }
            return List.of(givenSlopes(recruitment.slopes()));
        }
        boolean drawsSlopes = carries(UncertaintyKeys.EFFECTS, inUse.isPresent(), true, "{METRIC: se}");
        boolean drawsModel =
                carries(UncertaintyKeys.MODEL_CHOICE, inUse.isPresent(), !modelIsNamed, "recruitment.effects: fit");
        if (!drawsSlopes && !drawsModel) {
            return List.of();
        }
        List<RecruitmentModel> models = drawsModel
                ? requireNonNull(requireNonNull(recruitment.result()).models()).stream()
                        .filter(model -> model.weight() >= NEGLIGIBLE_WEIGHT)
                        .toList()
                : List.of(inUse.orElseThrow());
        double total = StatUtils.sum(
                models.stream().mapToDouble(RecruitmentModel::weight).toArray());
        return models.stream()
                .map(model -> rival(model, models.size() == 1 ? 1 : model.weight() / total, drawsSlopes))
                .toList();
    }

    /** Null if nothing is uncertain. */
    @Nullable
    public Uncertainty build(
            Population population,
            List<Uncertainty.Rival> rivals,
            Environment reference,
            boolean stableStart,
            Consumer<String> warnings) {
        if (!isOn) {
            return null;
        }
        Population.Life life = population.life();
        JointEstimate growth = growth(life);
        JointEstimate mortality = mortality(life);
        Uncertainty.Life drawn = life == null || (growth == null && mortality == null)
                ? null
                : new Uncertainty.Life(life.history(), growth, mortality, life.stationary(), stableStart);
        if (drawn == null && rivals.isEmpty()) {
            warnings.accept(
                    "The study asks for uncertainty, but nothing in it is fitted or has a standard error, so the"
                            + " projections take every parameter as known.");
            return null;
        }
        return new Uncertainty(drawn, rivals, rivals.isEmpty() ? Environment.NONE : reference);
    }

    private @Nullable JointEstimate growth(Population.@Nullable Life life) {
        YamlNode given = key(UncertaintyKeys.GROWTH);
        if (!given.isMap()) {
            JointEstimate fitted = life == null ? null : life.growthError();
            return carries(UncertaintyKeys.GROWTH, fitted != null, true, "{linf_se, k_se, correlation}")
                    ? fitted
                    : null;
        }
        VonBertalanffy curve = history(life, given).growth();
        double linf = se(given.get(UncertaintyKeys.LINF_SE), curve.asymptoteMm());
        double rate = se(given.get(UncertaintyKeys.K_SE), curve.ratePerYear());
        double r = given.read(UncertaintyKeys.CORRELATION);
        return LifeHistorySection.growthError(curve, linf * linf, r * linf * rate, rate * rate, 0);
    }

    private @Nullable JointEstimate mortality(Population.@Nullable Life life) {
        YamlNode given = key(UncertaintyKeys.SURVIVAL);
        if (!given.isMap()) {
            JointEstimate fitted = life == null ? null : life.mortalityError();
            return carries(UncertaintyKeys.SURVIVAL, fitted != null, true, "{se}") ? fitted : null;
        }
        double survival = history(life, given).survival();
        double se = se(given.get(UncertaintyKeys.SE), survival) / survival;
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

    private static Uncertainty.Rival rival(RecruitmentModel model, double weight, boolean drawsSlopes) {
        List<String> terms = model.terms();
        double[] estimates =
                terms.stream().mapToDouble(term -> model.slope(term).estimate()).toArray();
        double[][] covariance = terms.stream()
                .map(one -> terms.stream()
                        .mapToDouble(other -> drawsSlopes ? model.covarianceOf(one, other) : 0)
                        .toArray())
                .toArray(double[][]::new);
        return new Uncertainty.Rival(
                weight,
                terms,
                JointEstimate.of(estimates, covariance, drawsSlopes ? model.degreesOfFreedom() : 0),
                model.sigma());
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

    private static LifeHistory history(Population.@Nullable Life life, YamlNode asker) {
        if (life == null) {
            throw asker.error("a ready matrix has no growth curve or single survival to be unsure of.");
        }
        return life.history();
    }

    private static double se(YamlNode se, double estimate) {
        return se.number(
                value -> value >= 0 && value <= estimate, "from 0 to the estimate itself, " + Wording.number(estimate));
    }
}

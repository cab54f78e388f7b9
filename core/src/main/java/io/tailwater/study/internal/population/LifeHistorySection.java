package io.tailwater.study.internal.population;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.Fecundity;
import io.tailwater.demography.GrowthFit;
import io.tailwater.demography.LifeHistory;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.SizeClasses;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.projection.JointEstimate;
import io.tailwater.projection.StageModel;
import io.tailwater.stats.Estimate;
import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.evidence.SavedFit;
import io.tailwater.study.internal.keys.PopulationKeys;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A population given by growth, survival, fecundity and size classes. */
public final class LifeHistorySection implements PopulationSection {
    private final YamlNode node;
    private final boolean foldsAgeZero;
    private final Function<Evidence, Estimated<VonBertalanffy>> growthFrom;
    private final Function<Evidence, Estimated<Double>> survivalFrom;
    private final Optional<Double> givenFirstYearSurvival;
    private final Function<Evidence, double[]> fecundityFrom;
    private final Function<VonBertalanffy, SizeClasses> classesFor;
    private final double matureFromMm;

    /** A parameter and, if it was fitted, its error. */
    public record Estimated<T>(T value, @Nullable JointEstimate error) {}

    LifeHistorySection(YamlNode population, boolean foldsAgeZero) {
        node = population;
        this.foldsAgeZero = foldsAgeZero;
        growthFrom = growth(population.read(PopulationKeys.GROWTH));
        survivalFrom = survival(population.read(PopulationKeys.SURVIVAL));
        givenFirstYearSurvival = population.find(PopulationKeys.FIRST_YEAR_SURVIVAL);
        YamlNode eggs = population.read(PopulationKeys.FECUNDITY);
        if (!eggs.isMap()) {
            throw eggs.expected("{intercept, slope} of log10(eggs) on log10(mm)");
        }
        fecundityFrom = powerLaw(eggs, "fit fecundity");
        classesFor = classes(population.read(PopulationKeys.SIZE_CLASSES));
        matureFromMm = population.read(PopulationKeys.MATURE_FROM);
    }

    @Override
    public Population build(Evidence evidence, Consumer<String> warnings) {
        Estimated<VonBertalanffy> curve = growthFrom.apply(evidence);
        Estimated<Double> survival = survivalFrom.apply(evidence);
        VonBertalanffy growth = curve.value();
        double[] eggs = fecundityFrom.apply(evidence);
        SizeClasses classes = node.get(PopulationKeys.SIZE_CLASSES)
                .blame(() -> classesFor.apply(growth).reachableBy(growth));
        checkMaturity(classes, warnings);
        LifeHistory life =
                new LifeHistory(growth, survival.value(), new Fecundity(eggs[0], eggs[1]), classes, matureFromMm);
        double firstYear = givenFirstYearSurvival.orElseGet(() -> node.blame(life::stationaryFirstYearSurvival));
        PopulationMatrix matrix = node.get(PopulationKeys.FECUNDITY).blame(() -> life.matrix(firstYear));
        EigenAnalysis eigen = node.blame(() -> EigenAnalysis.of(matrix));
        StageModel model = StageModel.folded(matrix);
        if (foldsAgeZero && Math.abs(eigen.lambda() - 1) > 1e-3) {
            warnings.accept("Projections fold age 0 away, which drops a year of delay. With the first-year survival"
                    + " given, the folded matrix has lambda "
                    + Wording.number(EigenAnalysis.of(model.whole()).lambda())
                    + " where the whole one has " + Wording.number(eigen.lambda()) + ".");
        }
        return new Population(
                Population.described(classes.labels(), matrix, firstYear, eigen),
                model,
                new Population.Life(life, givenFirstYearSurvival.isEmpty(), curve.error(), survival.error()),
                List.of());
    }

    private void checkMaturity(SizeClasses classes, Consumer<String> warnings) {
        double firstMature = IntStream.range(1, classes.count())
                .mapToDouble(classes::lowerMm)
                .filter(edge -> edge >= matureFromMm)
                .findFirst()
                .orElseThrow(() -> node.get(PopulationKeys.MATURE_FROM)
                        .error("no class starts at " + Wording.number(matureFromMm) + " mm or more, so no fish would"
                                + " spawn. The last class starts at "
                                + Wording.number(classes.lowerMm(classes.count() - 1)) + " mm."));
        if (firstMature != matureFromMm) {
            warnings.accept("Fish spawn from the class that starts at " + Wording.number(firstMature) + " mm, the first"
                    + " past age 0 to lie wholly above mature_from (" + Wording.number(matureFromMm) + " mm).");
        }
    }

    /** The error of ln Linf and ln K, from that of Linf and K. On that scale no draw is negative. */
    public static JointEstimate growthError(
            VonBertalanffy curve, double linfVariance, double covariance, double rateVariance, int degreesOfFreedom) {
        double linf = curve.asymptoteMm();
        double rate = curve.ratePerYear();
        double shared = covariance / (linf * rate);
        return JointEstimate.of(
                new double[] {StrictMath.log(linf), StrictMath.log(rate)},
                new double[][] {{linfVariance / (linf * linf), shared}, {shared, rateVariance / (rate * rate)}},
                degreesOfFreedom);
    }

    /** Reads the intercept and slope of a line of logarithms, or the saved fit of a command that has them. */
    public static Function<Evidence, double[]> powerLaw(YamlNode line, String command) {
        if (isSaved(line, PopulationKeys.INTERCEPT, PopulationKeys.SLOPE)) {
            return evidence -> line.blame(
                    () -> evidence.saved(line.get(PopulationKeys.FROM)).powerLaw(command));
        }
        double[] given = {line.read(PopulationKeys.INTERCEPT), line.read(PopulationKeys.SLOPE)};
        return evidence -> given;
    }

    /** Whether a map names a saved fit in place of these keys. */
    private static boolean isSaved(YamlNode map, Key<?>... keys) {
        boolean isSaved = map.find(PopulationKeys.FROM).isPresent();
        for (Key<?> key : isSaved ? keys : new Key<?>[0]) {
            map.get(key).forbid("the saved fit gives this. Give one or the other.");
        }
        return isSaved;
    }

    private static Function<Evidence, Estimated<VonBertalanffy>> growth(YamlNode growth) {
        if (growth.isFit()) {
            return evidence -> fitted(evidence.growth(growth));
        }
        if (!growth.isMap()) {
            throw growth.expected("{linf, k, t0}, or \"fit\"");
        }
        if (isSaved(growth, PopulationKeys.LINF, PopulationKeys.K, PopulationKeys.T0)) {
            return evidence -> growth.blame(() -> saved(evidence.saved(growth.get(PopulationKeys.FROM))));
        }
        VonBertalanffy given = new VonBertalanffy(
                growth.read(PopulationKeys.LINF), growth.read(PopulationKeys.K), growth.read(PopulationKeys.T0));
        return evidence -> new Estimated<>(given, null);
    }

    private static Estimated<VonBertalanffy> fitted(GrowthFit fit) {
        List<List<Double>> covariance = requireNonNull(fit.covariance());
        return new Estimated<>(
                fit.curve(),
                growthError(
                        fit.curve(),
                        covariance.get(0).get(0),
                        covariance.get(0).get(1),
                        covariance.get(1).get(1),
                        fit.n() - fit.parameters().size()));
    }

    public static Estimated<VonBertalanffy> saved(SavedFit file) {
        SavedFit.Model fit = file.model("fit growth FILE --model von-bertalanffy", "Linf", "K", "t0");
        VonBertalanffy curve = new VonBertalanffy(fit.estimate(0), fit.estimate(1), fit.estimate(2));
        return new Estimated<>(
                curve,
                growthError(
                        curve,
                        fit.covariance(0, 0),
                        fit.covariance(0, 1),
                        fit.covariance(1, 1),
                        fit.degreesOfFreedom()));
    }

    private static Function<Evidence, Estimated<Double>> survival(YamlNode survival) {
        if (!survival.isPresent()) {
            throw survival.expected("the annual survival, such as 0.8, or \"fit\"");
        }
        if (survival.isFit()) {
            return evidence -> {
                double annual = evidence.fits().survival(survival);
                CatchCurve curve = evidence.fits().catchCurve(survival);
                Estimate z = curve.cautiousMortality();
                return new Estimated<>(annual, mortalityError(z.estimate(), z.se() * z.se(), curve.degreesOfFreedom()));
            };
        }
        if (survival.isMap() && isSaved(survival)) {
            return evidence -> survival.blame(() -> savedSurvival(evidence.saved(survival.get(PopulationKeys.FROM))));
        }
        double given = PopulationKeys.SURVIVING.read(survival);
        return evidence -> new Estimated<>(given, null);
    }

    public static Estimated<Double> savedSurvival(SavedFit file) {
        SavedFit.Model fit = file.model("fit catch-curve FILE", "Z");
        double z = fit.estimate(0);
        if (!(z > 0)) {
            throw new InputException("the saved Z is " + Wording.number(z) + ", so survival would be 1 or more.");
        }
        return new Estimated<>(StrictMath.exp(-z), mortalityError(z, fit.mortalityVariance(), fit.degreesOfFreedom()));
    }

    private static JointEstimate mortalityError(double z, double variance, int degreesOfFreedom) {
        return JointEstimate.of(new double[] {z}, new double[][] {{variance}}, degreesOfFreedom);
    }

    private static Function<VonBertalanffy, SizeClasses> classes(YamlNode classes) {
        if (classes.isMap()) {
            double width = classes.read(PopulationKeys.WIDTH);
            return growth -> SizeClasses.ofWidth(width, growth);
        }
        if (!classes.isList()) {
            throw classes.expected("a list of edges in mm, or {width: 100}");
        }
        SizeClasses given = classes.blame(() -> new SizeClasses(PopulationKeys.EDGES.read(classes)));
        return growth -> given;
    }
}

package io.tailwater.study;

import io.tailwater.Wording;
import io.tailwater.demography.EigenAnalysis;
import io.tailwater.demography.Fecundity;
import io.tailwater.demography.LifeHistory;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.demography.SizeClasses;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.projection.StageModel;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A population given by growth, survival, fecundity and size classes. */
final class LifeHistorySection implements PopulationSection {
    private final YamlNode node;
    /** Empty if it is to be fitted, as is survival. */
    private final Optional<VonBertalanffy> givenGrowth;

    private final Optional<Double> givenSurvival;
    private final Optional<Double> givenFirstYearSurvival;
    private final Fecundity fecundity;
    private final Function<VonBertalanffy, SizeClasses> classesFor;
    private final double matureFromMm;

    LifeHistorySection(YamlNode population) {
        node = population;
        YamlNode growth = population.get("growth");
        givenGrowth = growth.is("fit") ? Optional.empty() : Optional.of(growth(growth));
        YamlNode survival = population.get("survival");
        if (!survival.isPresent()) {
            throw survival.expected("the annual survival, such as 0.8, or \"fit\"");
        }
        givenSurvival = survival.is("fit") ? Optional.empty() : Optional.of(share(survival));
        givenFirstYearSurvival = population.get("first_year_survival").optional(LifeHistorySection::share);
        YamlNode eggs = population.get("fecundity");
        if (!eggs.isMap()) {
            throw eggs.expected("{intercept, slope} of log10(eggs) on log10(mm)");
        }
        eggs.allow("intercept", "slope");
        fecundity =
                new Fecundity(eggs.get("intercept").number(), eggs.get("slope").number());
        classesFor = classes(population.get("size_classes"));
        matureFromMm = population.get("mature_from").number(mm -> mm >= 0, "a length of 0 mm or more");
    }

    @Override
    public Population build(SurveyFits fits, Consumer<String> warnings) {
        VonBertalanffy growth = givenGrowth.orElseGet(() -> fits.growth(node.get("growth")));
        double survival = givenSurvival.orElseGet(() -> fits.survival(node.get("survival")));
        SizeClasses classes =
                node.get("size_classes").blame(() -> classesFor.apply(growth).reachableBy(growth));
        checkMaturity(classes, warnings);
        LifeHistory life = new LifeHistory(growth, survival, fecundity, classes, matureFromMm);
        double firstYear = givenFirstYearSurvival.orElseGet(() -> node.blame(life::stationaryFirstYearSurvival));
        PopulationMatrix matrix = node.get("fecundity").blame(() -> life.matrix(firstYear));
        EigenAnalysis eigen = node.blame(() -> EigenAnalysis.of(matrix));
        StageModel model = StageModel.folded(matrix);
        if (Math.abs(eigen.lambda() - 1) > 1e-3) {
            warnings.accept("Projections fold age 0 away, which drops a year of delay. With the first-year survival"
                    + " given, the folded matrix has lambda "
                    + Wording.number(EigenAnalysis.of(model.whole()).lambda())
                    + " where the whole one has " + Wording.number(eigen.lambda()) + ".");
        }
        return new Population(
                StudyResult.PopulationResult.of(classes.labels(), matrix, firstYear, eigen), model, classes);
    }

    private void checkMaturity(SizeClasses classes, Consumer<String> warnings) {
        double firstMature = IntStream.range(1, classes.count())
                .mapToDouble(classes::lowerMm)
                .filter(edge -> edge >= matureFromMm)
                .findFirst()
                .orElseThrow(() -> node.get("mature_from")
                        .error("no class starts at " + Wording.number(matureFromMm) + " mm or more, so no fish would"
                                + " spawn. The last class starts at "
                                + Wording.number(classes.lowerMm(classes.count() - 1)) + " mm."));
        if (firstMature != matureFromMm) {
            warnings.accept("Fish spawn from the class that starts at " + Wording.number(firstMature) + " mm, the first"
                    + " past age 0 to lie wholly above mature_from (" + Wording.number(matureFromMm) + " mm).");
        }
    }

    private static VonBertalanffy growth(YamlNode growth) {
        if (!growth.isMap()) {
            throw growth.expected("{linf, k, t0}, or \"fit\"");
        }
        growth.allow("linf", "k", "t0");
        return new VonBertalanffy(
                growth.get("linf").number(mm -> mm > 0, "above 0"),
                growth.get("k").number(rate -> rate > 0, "above 0"),
                growth.get("t0").number());
    }

    private static double share(YamlNode survival) {
        return survival.number(share -> share > 0 && share <= 1, "a share above 0 and at most 1, such as 0.8");
    }

    private static Function<VonBertalanffy, SizeClasses> classes(YamlNode classes) {
        if (classes.isMap()) {
            double width = classes.allow("width").get("width").number(mm -> mm > 0, "above 0");
            return growth -> SizeClasses.ofWidth(width, growth);
        }
        if (!classes.isList()) {
            throw classes.expected("a list of edges in mm, or {width: 100}");
        }
        SizeClasses given = classes.blame(() ->
                new SizeClasses(classes.items().stream().map(YamlNode::number).toList()));
        return growth -> given;
    }
}

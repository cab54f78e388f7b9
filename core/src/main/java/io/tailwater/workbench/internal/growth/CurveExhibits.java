package io.tailwater.workbench.internal.growth;

import io.tailwater.Wording;
import io.tailwater.demography.growth.CurveFit;
import io.tailwater.demography.growth.CurveRanking;
import io.tailwater.demography.growth.Relation;
import io.tailwater.demography.growth.ResidualChecks;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.ChiSquareTest;
import io.tailwater.stats.FTest;
import io.tailwater.stats.ShapiroWilk;
import io.tailwater.stats.TTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The sheets and plots of a ranking of curves. */
final class CurveExhibits {
    /** Parameters are shown for the models with some support, and for at least the best few. */
    private static final double SUPPORTED = 10;

    private static final int FEWEST_SHOWN = 4;

    private final Relation relation;
    private final CurveRanking ranking;
    private final CurveFit best;
    private final String across;
    private final String up;

    CurveExhibits(Relation relation, CurveRanking ranking) {
        this.relation = relation;
        this.ranking = ranking;
        best = ranking.best();
        across = relation == Relation.LENGTH_AT_AGE ? "Age (years)" : "Length (mm)";
        up = switch (relation) {
            case LENGTH_AT_AGE -> "Length (mm)";
            case WEIGHT_AT_LENGTH -> "Weight (g)";
            case EGGS_AT_LENGTH -> "Eggs";
        };
    }

    List<Exhibit> with(List<CurveAnalysis.Flagged> flagged) {
        List<Exhibit> exhibits = new ArrayList<>(List.of(meaning(), curves(), parameters(), models()));
        if (!best.covariates().isEmpty()) {
            exhibits.add(groups());
        }
        exhibits.addAll(List.of(tests(), residuals(), quantiles()));
        if (!flagged.isEmpty()) {
            Sheet sheet = Sheet.of(
                    "Implausible fish, kept in every fit",
                    "Row",
                    across,
                    up,
                    "Expected " + up.toLowerCase(Locale.ROOT));
            flagged.forEach(fish -> sheet.row(fish.row(), fish.x(), fish.observed(), fish.expected()));
            exhibits.add(sheet);
        }
        return exhibits;
    }

    private boolean hasSeveralScales() {
        return ranking.models().stream().anyMatch(fit -> !fit.scale().equals(best.scale()));
    }

    private Remark meaning() {
        List<String> rivals = ranking.models().stream()
                .skip(1)
                .filter(fit -> fit.scale().equals(best.scale()) && fit.deltaAic() <= 2)
                .map(CurveFit::title)
                .toList();
        return new Remark((ranking.models().size() == 1 ? "The model fitted to these " : "The best model of these ")
                + String.format(Locale.ROOT, "%,d", best.n()) + " fish is " + best.title() + ": " + formula() + "."
                + (rivals.isEmpty()
                        ? ""
                        : " These fit about as well (within 2 of its AIC): " + Wording.list(rivals) + ".")
                + (hasSeveralScales()
                        ? " AIC compares models only on the same scale. The scales are in the order of their AIC on the"
                                + " original scale, from the likelihood of the untransformed measurements."
                        : ""));
    }

    private String formula() {
        String y = relation.response();
        String x = relation.predictor();
        String units = relation == Relation.WEIGHT_AT_LENGTH ? ", in g and mm" : ", with length in mm";
        return switch (best.model()) {
                    case VON_BERTALANFFY -> "length = Linf (1 - exp(-K (age - t0)))";
                    case GOMPERTZ -> "length = Linf exp(-exp(-g (age - ti)))";
                    case LOGISTIC -> "length = Linf / (1 + exp(-g (age - ti)))";
                    case LINEAR -> y + " = a + b " + x;
                    case LOG10 -> "log10(" + y + ") = intercept + slope log10(length)";
                    case ALLOMETRIC -> y + " = a length^b";
                    case ISOMETRIC -> y + " = a length^3";
                }
                + units;
    }

    private Sheet models() {
        List<String> headings = new ArrayList<>(
                List.of("Model", "Scale", "Coefficients", "RSS", "R2", "AIC", "AICc", "Delta AIC", "Weight"));
        if (hasSeveralScales()) {
            headings.add("AIC, original scale");
        }
        Sheet sheet = Sheet.of("Models, best first", headings);
        for (CurveFit fit : ranking.models()) {
            sheet.row(List.<Object>of(
                            fit.title(),
                            fit.scale(),
                            fit.parameters().size(),
                            fit.rss(),
                            fit.rSquared(),
                            fit.aic(),
                            fit.aicc(),
                            fit.deltaAic(),
                            fit.weight(),
                            fit.aicOriginalScale())
                    .subList(0, headings.size()));
        }
        for (CurveRanking.Failure failure : ranking.failed()) {
            sheet.row(Arrays.copyOf(new Object[] {failure.title(), "not fitted"}, headings.size()));
        }
        return sheet;
    }

    private List<CurveFit> shown() {
        return IntStream.range(0, ranking.models().size())
                .filter(i -> i < FEWEST_SHOWN || ranking.models().get(i).deltaAic() <= SUPPORTED)
                .mapToObj(ranking.models()::get)
                .toList();
    }

    private Sheet parameters() {
        Sheet sheet = Sheet.of(
                "Parameters, in mm, g and years, with 95% limits",
                "Model", "Parameter", "Estimate", "SE", "CV", "Lower", "Upper", "Bootstrap lower", "Bootstrap upper");
        for (CurveFit fit : shown()) {
            fit.parameters()
                    .forEach((name, one) -> sheet.row(
                            fit.title(),
                            name,
                            one.estimate(),
                            one.se(),
                            one.cv(),
                            one.lower(),
                            one.upper(),
                            one.bootstrapLower(),
                            one.bootstrapUpper()));
        }
        return sheet;
    }

    private Sheet groups() {
        Sheet sheet = Sheet.of(
                "Each group's curve: " + best.title(),
                "Group",
                "Fish",
                "Parameter",
                "Estimate",
                "SE",
                "Lower",
                "Upper");
        for (CurveFit.GroupCurve curve : best.curves()) {
            curve.parameters()
                    .forEach((name, one) -> sheet.row(
                            curve.group(), curve.n(), name, one.estimate(), one.se(), one.lower(), one.upper()));
        }
        return sheet;
    }

    private Sheet tests() {
        Sheet sheet = Sheet.of("Tests", "Model", "Hypothesis", "Test", "Statistic", "df", "P");
        for (CurveFit fit : shown()) {
            CurveFit.GroupTest groups = fit.againstCommon();
            if (groups != null) {
                FTest f = groups.fTest();
                ChiSquareTest ratio = groups.likelihoodRatio();
                sheet.row(fit.title(), "one curve for all fish", "F", f.f(), f.df(), f.p());
                sheet.row(
                        fit.title(),
                        "one curve for all fish",
                        "likelihood ratio",
                        ratio.chiSquare(),
                        ratio.df(),
                        ratio.p());
            }
            TTest isometry = fit.isometry();
            if (isometry != null) {
                sheet.row(fit.title(), "the exponent is 3", "t", isometry.t(), isometry.df(), isometry.p());
            }
        }
        ResidualChecks checks = best.residuals();
        ShapiroWilk normality = checks.normality();
        if (normality != null) {
            sheet.row(best.title(), "residuals are normal", "Shapiro-Wilk", normality.w(), null, normality.p());
        }
        sheet.row(
                best.title(),
                "their spread is even",
                "t",
                checks.spread().t(),
                checks.spread().df(),
                checks.spread().p());
        FTest lack = checks.lackOfFit();
        return Double.isNaN(lack.p())
                ? sheet
                : sheet.row(best.title(), "no lack of fit", "F", lack.f(), lack.df(), lack.p());
    }

    private Chart curves() {
        Chart chart = Chart.of("The fish and the best curve: " + best.title(), Axis.linear(across), Axis.linear(up));
        for (CurveFit.GroupCurve curve : best.curves()) {
            chart.add(points(curve, CurveRanking.Fish::x, CurveRanking.Fish::y));
        }
        for (CurveFit.GroupCurve curve : best.curves()) {
            String name = curve.group().isEmpty() ? best.title() : curve.group();
            chart.add(Series.curve(name, curve.from(), curve.to(), x -> best.at(curve, x)));
        }
        return chart;
    }

    private Chart residuals() {
        Chart chart = Chart.of("Residuals", Axis.linear("Fitted " + up.toLowerCase(Locale.ROOT)), residualAxis());
        best.curves()
                .forEach(curve -> chart.add(points(curve, CurveRanking.Fish::fitted, CurveRanking.Fish::residual)));
        double[] fitted = Series.each(ranking.fish(), CurveRanking.Fish::fitted);
        return chart.add(Series.guide("On the curve", StatUtils.min(fitted), 0, StatUtils.max(fitted), 0));
    }

    private Chart quantiles() {
        double[] sorted = ranking.fish().stream()
                .mapToDouble(CurveRanking.Fish::residual)
                .sorted()
                .toArray();
        double[] scores = IntStream.range(0, sorted.length)
                .mapToDouble(rank -> ShapiroWilk.normalScore(rank, sorted.length))
                .toArray();
        double end = scores[scores.length - 1];
        return Chart.of("Normal Q-Q plot of the residuals", Axis.linear("Normal quantile"), residualAxis())
                .add(Series.points("Fish", scores, sorted))
                .add(Series.guide("Normal", -end, -end * best.sigma(), end, end * best.sigma()));
    }

    private Axis residualAxis() {
        return Axis.linear(
                best.scale().equals("original")
                        ? "Residual " + up.toLowerCase(Locale.ROOT)
                        : "Residual of " + best.scale() + " " + relation.response());
    }

    private Series points(
            CurveFit.GroupCurve curve, ToDoubleFunction<CurveRanking.Fish> x, ToDoubleFunction<CurveRanking.Fish> y) {
        List<CurveRanking.Fish> own = ranking.fish().stream()
                .filter(fish -> fish.group().equals(curve.group()))
                .toList();
        String all = ranking.fish().size() < best.n() ? "A sample of the fish" : "Fish";
        return Series.points(curve.group().isEmpty() ? all : curve.group(), Series.each(own, x), Series.each(own, y));
    }
}

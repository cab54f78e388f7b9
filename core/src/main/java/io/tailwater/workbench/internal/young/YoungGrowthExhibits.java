package io.tailwater.workbench.internal.young;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.young.GrowthOnFlow;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.SubsetSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The sheets and plots of otolith growth by flow. */
final class YoungGrowthExhibits {
    private static final int MOST_MODELS = 25;

    private YoungGrowthExhibits() {}

    /** Takes the best model's fitted growth in each span. */
    static List<Exhibit> of(YoungGrowthAnalysis.Result result, double[] fitted) {
        GrowthOnFlow.Model best = result.models().get(0);
        Sheet models = Sheet.of(
                result.models().size() > MOST_MODELS
                        ? "The best " + MOST_MODELS + " of " + result.models().size() + " models"
                        : "Models, best first",
                "Terms",
                "R2",
                "P",
                "AICc",
                "Delta AICc",
                "Weight",
                "Condition index");
        result.models().stream()
                .limit(MOST_MODELS)
                .forEach(model -> models.row(
                        terms(model),
                        model.rSquared(),
                        model.pValue(),
                        model.aicc(),
                        model.deltaAicc(),
                        model.weight(),
                        model.conditionIndex()));
        Sheet terms = Sheet.of(
                "The best model, with flows in m3/s",
                "Term",
                "Estimate",
                "SE",
                "Lower",
                "Upper",
                "P",
                "VIF",
                "Squared semipartial");
        best.parameters()
                .forEach((name, term) -> terms.row(
                        name,
                        term.estimate(),
                        term.se(),
                        term.lower(),
                        term.upper(),
                        term.p(),
                        term.vif(),
                        term.squaredSemipartial()));
        List<Exhibit> exhibits = new ArrayList<>(List.of(meaning(result), models, terms));
        double[] growth = Series.each(result.spans(), YoungGrowthAnalysis.Observed::growth);
        double[] residuals = new double[growth.length];
        Arrays.setAll(residuals, i -> growth[i] - fitted[i]);
        best.terms().stream()
                .filter(result.spans().get(0).metrics()::containsKey)
                .forEach(metric -> exhibits.add(effect(result, metric, residuals)));
        exhibits.add(Chart.of("Residuals", Axis.linear("Fitted otolith growth"), Axis.linear("Residual"))
                .add(Series.points("Spans", fitted, residuals))
                .add(Series.guide("On the model", StatUtils.min(fitted), 0, StatUtils.max(fitted), 0)));
        return exhibits;
    }

    private static String terms(GrowthOnFlow.Model model) {
        return model.terms().isEmpty() ? "the mean alone" : String.join(" + ", model.terms());
    }

    private static Remark meaning(YoungGrowthAnalysis.Result result) {
        GrowthOnFlow.Model best = result.models().get(0);
        long rivals =
                result.models().stream().filter(model -> model.deltaAicc() <= 2).count() - 1;
        YoungGrowthAnalysis.Prediction other = result.otherFlow();
        return new Remark(String.format(
                        Locale.ROOT,
                        "The best model of %s is %s, which explains %.0f%% of the variance in growth. Others within 2 of its AICc: %d.",
                        Wording.count(result.n(), "span"),
                        terms(best),
                        100 * best.rSquared(),
                        rivals)
                + (other == null
                        ? ""
                        : " It predicts a mean growth of " + Wording.number(other.underOther())
                                + " under the other flows, against " + Wording.number(other.underObserved())
                                + " under those observed, over " + Wording.count(other.n(), "span") + "."));
    }

    /** Growth by one metric, with the other terms held at their means: a plot of partial residuals. */
    private static Chart effect(YoungGrowthAnalysis.Result result, String metric, double[] residuals) {
        Map<String, GrowthOnFlow.Term> terms = result.models().get(0).parameters();
        double slope = requireNonNull(terms.get(metric)).estimate();
        GrowthOnFlow.Term square = terms.get(metric + SubsetSearch.SQUARED);
        DoubleUnaryOperator own = x -> slope * x + (square == null ? 0 : square.estimate() * x * x);
        double[] x = Series.each(
                result.spans(), span -> requireNonNull(span.metrics().get(metric)));
        double level = StatUtils.mean(Series.each(result.spans(), YoungGrowthAnalysis.Observed::growth))
                - StatUtils.mean(Arrays.stream(x).map(own).toArray());
        double[] adjusted = new double[x.length];
        Arrays.setAll(adjusted, i -> level + own.applyAsDouble(x[i]) + residuals[i]);
        return Chart.of(
                        "Growth by " + metric + ", other terms held at their means",
                        Axis.linear(metric),
                        Axis.linear("Otolith growth"))
                .add(Series.points("Spans", x, adjusted))
                .add(Series.curve(
                        "Best model", StatUtils.min(x), StatUtils.max(x), at -> level + own.applyAsDouble(at)));
    }
}

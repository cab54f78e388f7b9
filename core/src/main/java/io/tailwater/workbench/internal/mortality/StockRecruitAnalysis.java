package io.tailwater.workbench.internal.mortality;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.mortality.StockRecruitCurve;
import io.tailwater.demography.mortality.StockRecruitFit;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Aicc;
import io.tailwater.stats.ErrorScale;
import io.tailwater.stats.Estimate;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.SettingText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code fit stock-recruit}: how recruits rise with the stock, and whether crowding limits them. */
final class StockRecruitAnalysis {
    private static final Setting<String> STOCK = Setting.column(
            ColumnRole.of("stock", "s|ssb|(spawning)?stock(size|biomass)?|spawners?|escapement|adults|parents"),
            "The column of spawning stock.");
    private static final Setting<String> RECRUITS = Setting.column(
            ColumnRole.of("recruits", "r|recruits?|recruitment|returns?|age0|yoy"),
            "The column of the recruits that each row's stock produced.");
    private static final Setting<List<StockRecruitCurve>> MODEL =
            Setting.choices("model", "The curves to fit. By default, all.", StockRecruitCurve.class);
    private static final Setting<ErrorScale> ERROR = Setting.choice(
                    "error",
                    "Whether recruits scatter in proportion to their number, or by the same amount.",
                    ErrorScale.class)
            .orElse("multiplicative");

    static final Analysis ANALYSIS = new Analysis(
            "fit stock-recruit",
            Topic.RECRUITMENT,
            "Stock and recruitment",
            "Beverton-Holt and Ricker curves of recruits on spawners, ranked against recruitment without crowding.",
            List.of(Settings.FILE, STOCK, RECRUITS, MODEL, ERROR, Settings.WHERE),
            StockRecruitAnalysis::compute);

    private static final int FEWEST_YEARS = Aicc.WITH_SIGMA.fewestObservations(2);
    private static final String NO_OPTIMUM = "No finite a and b fit best: the data show no curve of this shape, as when"
            + " recruits are level or fall over all the stocks seen.";

    record Ranked(@JsonUnwrapped StockRecruitFit fit, double deltaAicc, double weight) {}

    record Failed(StockRecruitCurve model, String reason) {}

    record Result(String error, List<Ranked> models, List<Failed> failed) {}

    private StockRecruitAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        ErrorScale error = inputs.get(ERROR);
        Column stock = inputs.column(STOCK);
        Column recruited = inputs.column(RECRUITS);
        FishTable rows = aboveZero(inputs.table().having(stock, recruited), stock, "every curve gives it no recruits.");
        if (error == ErrorScale.MULTIPLICATIVE) {
            rows = aboveZero(rows, recruited, "it has no logarithm. --error additive keeps them.");
        }
        double[] stocks = amounts(rows, stock);
        double[] recruits = amounts(rows, recruited);
        if (stocks.length < FEWEST_YEARS || Arrays.stream(stocks).distinct().count() < 2) {
            throw new InputException("too few years: ranking the curves needs at least " + FEWEST_YEARS
                    + ", with stocks that" + " differ, and " + Wording.count(stocks.length, "row") + " can be used.");
        }
        List<StockRecruitFit> fits = new ArrayList<>();
        List<Failed> failed = new ArrayList<>();
        for (StockRecruitCurve curve : inputs.find(MODEL).orElse(List.of(StockRecruitCurve.values()))) {
            StockRecruitFit.of(curve, error, stocks, recruits)
                    .ifPresentOrElse(fits::add, () -> failed.add(new Failed(curve, NO_OPTIMUM)));
        }
        if (fits.isEmpty()) {
            throw new InputException(Wording.list(
                            failed.stream().map(each -> each.model().label()).toList()) + " cannot be fitted. "
                    + NO_OPTIMUM + " Try another --model or --error.");
        }
        failed.forEach(each ->
                inputs.warn("The " + each.model().label() + " curve is left out of the ranking. " + each.reason()));
        fits.sort(Comparator.comparingDouble(StockRecruitFit::aicc));
        fits.forEach(fit -> warnOfCrowding(fit, inputs));
        Result result = new Result(SettingText.spelling(error.name()), ranked(fits), failed);
        return new Outcome(result, () -> exhibits(result, stocks, recruits));
    }

    private static double[] amounts(FishTable rows, Column column) {
        return rows.numbers(column, 0, 1e18, "Use a number or weight of fish, or leave it empty.");
    }

    private static FishTable aboveZero(FishTable rows, Column column, String because) {
        double[] values = amounts(rows, column);
        List<Integer> zeros = IntStream.range(0, values.length)
                .filter(i -> values[i] == 0)
                .mapToObj(rows::rowNumber)
                .toList();
        if (!zeros.isEmpty()) {
            rows.note("rows with 0 in column " + Wording.quote(column.name()) + " were left out (" + Wording.list(zeros)
                    + "), since " + because);
        }
        return rows.keep(i -> values[i] > 0);
    }

    private static void warnOfCrowding(StockRecruitFit fit, Inputs inputs) {
        Estimate crowding = fit.parameters().get("b");
        if (crowding != null && crowding.lower() <= 0) {
            inputs.warn("The " + fit.model().label() + " curve's b is "
                    + (crowding.estimate() > 0
                            ? "within its 95% limits of zero, so the data do not fix"
                            : "not above zero, so the data show no")
                    + " greatest recruitment.");
        }
    }

    private static List<Ranked> ranked(List<StockRecruitFit> fits) {
        double[] criteria = fits.stream().mapToDouble(StockRecruitFit::aicc).toArray();
        double[] weights = Aicc.weights(criteria);
        return IntStream.range(0, criteria.length)
                .mapToObj(i -> new Ranked(fits.get(i), i == 0 ? 0 : criteria[i] - criteria[0], weights[i]))
                .toList();
    }

    private static List<Exhibit> exhibits(Result result, double[] stocks, double[] recruits) {
        Sheet estimates =
                Sheet.of("Stock-recruit curves", "Model", "Parameter", "Estimate", "SE", "Lower 95%", "Upper 95%");
        Sheet ranking = Sheet.of("Ranking", "Model", "n", "RSS", "Sigma", "AIC", "AICc", "Delta AICc", "Akaike weight");
        Chart chart = Chart.of("Stock and recruits", Axis.linear("Stock"), Axis.linear("Recruits"))
                .add(Series.points("Observed", stocks, recruits));
        for (Ranked each : result.models()) {
            StockRecruitFit fit = each.fit();
            String name = fit.model().label();
            Stream.of(fit.parameters(), fit.derived())
                    .forEach(values -> values.forEach((parameter, value) -> estimates.row(
                            name, parameter, value.estimate(), value.se(), value.lower(), value.upper())));
            ranking.row(name, fit.n(), fit.rss(), fit.sigma(), fit.aic(), fit.aicc(), each.deltaAicc(), each.weight());
            chart.add(Series.curve(name, 0, StatUtils.max(stocks), fit::recruits));
        }
        Ranked best = result.models().get(0);
        String support = result.models().size() == 1
                ? ""
                : String.format(
                        Locale.ROOT,
                        "The %s curve has the most support, with %.0f%% of the Akaike weight. ",
                        best.fit().model().label(),
                        100 * best.weight());
        return List.of(
                estimates,
                ranking,
                new Remark(
                        support
                                + "Parameter a is the recruits for each unit of stock when the stock is sparse, and b is how fast crowding cuts that."),
                chart);
    }
}

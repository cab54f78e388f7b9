package io.tailwater.workbench.internal.mortality;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.RecruitmentModel;
import io.tailwater.demography.RecruitmentSearch;
import io.tailwater.demography.YearClassSeries;
import io.tailwater.stats.Aicc;
import io.tailwater.stats.RegressionDiagnostics;
import io.tailwater.stats.SearchCheck;
import io.tailwater.stats.SubsetSearch;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.SettingText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** {@code fit recruitment}: which flows make strong year classes, and whether that is more than luck. */
final class RecruitmentAnalysis {
    private static final Setting<Integer> MAX_TERMS =
            Setting.whole("max-terms", "The most metrics in one model.", 0, 20).orElse("2");
    private static final Setting<Boolean> SQUARED_TERMS =
            Setting.flag("squared-terms", "Also try each metric with its square, for a flow that is best in between.");
    private static final Setting<Aicc> AICC = Setting.choice(
                    "aicc",
                    "Whether AICc counts sigma, as R does, or the coefficients only, as Sakaris and Irwin (2010) do.",
                    Aicc.class)
            .orElse("with-sigma");
    private static final Setting<Boolean> SIGNIFICANT_ONLY =
            Setting.flag("significant-only", "Rank only the models whose every metric has P below 0.05.");
    private static final Setting<List<String>> USE = Setting.text(
            "use",
            "The terms of the model to describe in place of the best, such as pulses,pulses^2.",
            text -> SettingText.items(List.of(text), 40));
    private static final Setting<Integer> PERMUTATIONS = Setting.whole(
                    "permutations",
                    "How often to shuffle the metrics for the search's P value.",
                    SearchCheck.MIN_PERMUTATIONS,
                    SearchCheck.MAX_PERMUTATIONS)
            .orElse(String.valueOf(SearchCheck.USUAL_PERMUTATIONS));

    static final Analysis ANALYSIS = new Analysis(
            "fit recruitment",
            Topic.RECRUITMENT,
            "Recruitment and flow",
            "Ranks models of year-class strength on flow metrics, and tests whether the best is more than luck.",
            List.of(
                    Settings.FILE,
                    Settings.FLOW,
                    Settings.GAUGE,
                    YearClassMetrics.METRIC,
                    YearClassMetrics.PREDICTORS,
                    YearClassTable.SURVEY_YEAR,
                    CatchSettings.AGES,
                    YearClassMetrics.HATCH_MONTH,
                    YearClassMetrics.WATER_YEAR_START,
                    YearClassMetrics.LAG,
                    MAX_TERMS,
                    SQUARED_TERMS,
                    SIGNIFICANT_ONLY,
                    AICC,
                    USE,
                    YearClassTable.RESPONSE,
                    Settings.AGE,
                    CatchSettings.COUNT,
                    CatchSettings.YEAR,
                    CatchSettings.ZERO_CATCHES,
                    CatchSettings.WEIGHTED,
                    YearClassTable.INDEX,
                    YearClassTable.YEAR_CLASS,
                    Settings.FLOW_UNIT,
                    Settings.FLOW_SERIES,
                    PERMUTATIONS,
                    Settings.SEED,
                    Settings.WHERE),
            RecruitmentAnalysis::compute);

    /**
     * A search and its checks.
     *
     * @param models best first
     * @param model the best, or the one asked for; the diagnostics are of it
     * @param importance for each metric, the summed Akaike weights of the models that have it
     * @param timeCheck of {@code model}; null if it could not be made, and a warning says why
     */
    record Result(
            List<RecruitmentModel> models,
            @Nullable SearchCheck check,
            RecruitmentModel model,
            RegressionDiagnostics diagnostics,
            Map<String, Double> importance,
            List<YearClassTable.Row> yearClasses,
            @Nullable CatchCurve catchCurve,
            @Nullable TimeCheck timeCheck,
            boolean effectCalled) {}

    private RecruitmentAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        YearClassTable table = YearClassTable.read(inputs);
        if (table.rows().isEmpty()) {
            throw new InputException("no year class has both a strength and a value of every predictor. Leave out the"
                    + " predictors with gaps, or use --response catch.");
        }
        YearClassSeries series = table.series();
        Map<String, List<Double>> metrics = table.metrics();
        List<String> use = inputs.find(USE).orElse(List.of()).stream()
                .map(term -> known(term, metrics.keySet()))
                .distinct()
                .toList();
        RecruitmentSearch search = new RecruitmentSearch(
                inputs.get(MAX_TERMS), inputs.get(AICC), inputs.get(SIGNIFICANT_ONLY), use, inputs.get(SQUARED_TERMS));
        List<RecruitmentModel> models;
        try {
            models = search.rank(series, metrics, inputs::warn);
        } catch (InputException e) {
            // The search words its advice for a study file.
            throw new InputException(String.valueOf(e.getMessage())
                    .replace("max_terms", "--max-terms")
                    .replace("fish.ages", "--ages"));
        }
        RecruitmentModel chosen = models.stream()
                .filter(model -> use.isEmpty() || model.hasTerms(use))
                .findFirst()
                .orElseThrow();
        SearchCheck check = search.check(series, metrics, inputs.get(PERMUTATIONS), inputs.get(Settings.SEED))
                .orElse(null);
        RecruitmentSearch.doubts(chosen, series, check).forEach(inputs::warn);
        TimeCheck timeCheck = TimeCheck.of(
                        table,
                        search,
                        chosen.terms(),
                        inputs.get(PERMUTATIONS),
                        inputs.get(Settings.SEED),
                        inputs::warn)
                .orElse(null);
        Map<String, Double> importance = new LinkedHashMap<>();
        metrics.keySet()
                .forEach(metric -> importance.put(
                        metric,
                        StatUtils.sum(models.stream()
                                .mapToDouble(model -> model.terms().contains(metric) ? model.weight() : 0)
                                .toArray())));
        Result result = new Result(
                models,
                check,
                chosen,
                RecruitmentSearch.diagnose(chosen, series, metrics),
                importance,
                table.rows(),
                table.curve(),
                timeCheck,
                check != null && check.rejectsLuck() && timeCheck != null && timeCheck.findsEffect());
        return new Outcome(result, () -> new RecruitmentExhibits(result, table, search).all());
    }

    private static String known(String term, Set<String> metrics) {
        String typed = SubsetSearch.candidateOf(term);
        return metrics.stream()
                        .filter(typed::equalsIgnoreCase)
                        .min(Comparator.comparing(metric -> !metric.equals(typed)))
                        .orElseThrow(() -> new InputException("--use: " + Wording.quote(typed)
                                + " is not among the predictors. " + Wording.suggest(typed, metrics)))
                + term.substring(typed.length());
    }
}

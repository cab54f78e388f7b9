package io.tailwater.workbench.internal.young;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.young.GrowthOnFlow;
import io.tailwater.demography.young.GrowthSpan;
import io.tailwater.demography.young.YoungFish;
import io.tailwater.display.Series;
import io.tailwater.display.Unit;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.hydrology.RecordMetrics;
import io.tailwater.hydrology.WaterYears;
import io.tailwater.stats.Aicc;
import io.tailwater.stats.SubsetSearch;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.FishColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** {@code age0 growth}: otolith growth regressed on the flows of each fish's own spans. */
final class YoungGrowthAnalysis {
    private static final int MOST_METRICS = 30;
    private static final int MOST_SPANS = 5_000;

    private static final Setting<List<Map.Entry<String, FlowMetric>>> METRICS = Setting.texts(
                    "metric",
                    "A metric of a span's flows, with a name if you like: \"pulses=days_between low=2.8 high=11.3\". Give it again"
                            + " for another. By default mean, median, min and max.",
                    FlowMetric::parseNamed)
            .in(Unit.FLOW);
    private static final Setting<Integer> MAX_TERMS = Setting.whole(
                    "max-terms", "The most flow metrics in one model.", 1, 4)
            .orElse("2");
    private static final Setting<Boolean> SQUARES = Setting.flag("squares", "Also try each metric with its square.");
    private static final Setting<Aicc> CRITERION = Setting.choice(
                    "aicc",
                    "Whether AICc counts sigma, as R does, or only the coefficients, as Sakaris (2006) does.",
                    Aicc.class)
            .orElse("with-sigma");
    private static final Setting<Boolean> FIRST_SPAN =
            Setting.flag("keep-first-span", "Also use the first span after hatching, when a larva lives on its yolk.");
    private static final Setting<String> OTHER_FLOW = Setting.file(
            "other-flow",
            "A file of other flows on the same dates, such as a proposed release, to predict growth under.");

    /** One observation, by the row of its fish in the file. */
    record Observed(
            int row, LocalDate first, LocalDate last, double middleAge, double growth, Map<String, Double> metrics) {}

    /** The best model's mean growth over the spans that both records cover. */
    record Prediction(int n, double underObserved, double underOther) {}

    record Result(
            int n,
            int fish,
            List<GrowthOnFlow.Model> models,
            @Nullable Prediction otherFlow,
            List<Observed> spans) {}

    /** Spans with the row of each one's fish, and a value of each metric for each. */
    private record Spans(List<GrowthSpan> spans, List<Integer> rows, Map<String, double[]> metrics) {
        Spans under(DailyDischarge flows, Map<String, FlowMetric> wanted) {
            RecordMetrics record = new RecordMetrics(flows, WaterYears.USGS);
            Map<String, double[]> values = new LinkedHashMap<>();
            wanted.forEach((name, metric) ->
                    values.put(name, Series.each(spans, span -> record.over(metric, span.firstDay(), span.lastDay()))));
            return new Spans(spans, rows, values);
        }

        int[] complete() {
            return IntStream.range(0, spans.size())
                    .filter(i -> metrics.values().stream().allMatch(values -> Double.isFinite(values[i])))
                    .toArray();
        }

        Spans only(int[] kept) {
            Map<String, double[]> values = new LinkedHashMap<>();
            metrics.forEach((name, all) -> values.put(
                    name, Arrays.stream(kept).mapToDouble(i -> all[i]).toArray()));
            return new Spans(
                    Arrays.stream(kept).mapToObj(spans::get).toList(),
                    Arrays.stream(kept).mapToObj(rows::get).toList(),
                    values);
        }

        Observed observed(int i) {
            Map<String, Double> own = new LinkedHashMap<>();
            metrics.forEach((name, values) -> own.put(name, values[i]));
            GrowthSpan span = spans.get(i);
            return new Observed(rows.get(i), span.firstDay(), span.lastDay(), span.middleAge(), span.growth(), own);
        }
    }

    private YoungGrowthAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age0 growth",
                Topic.AGE_ZERO,
                "Growth and flow",
                "Ranks regressions of otolith growth on age and on the flows that each fish lived through.",
                List.of(
                        Settings.FILE,
                        Settings.GAUGE,
                        Settings.FLOW,
                        METRICS,
                        MAX_TERMS,
                        SQUARES,
                        CRITERION,
                        Settings.WHERE,
                        FishColumns.DATE,
                        YoungFishTable.DAYS,
                        YoungFishTable.RADII,
                        YoungFishTable.INCREMENTS,
                        YoungFishTable.SPAN_DAYS,
                        FIRST_SPAN,
                        OTHER_FLOW,
                        Settings.FLOW_UNIT,
                        Settings.FLOW_SERIES),
                YoungGrowthAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Map<String, FlowMetric> metrics = metrics(inputs);
        FishTable rows = inputs.table().having(inputs.column(FishColumns.DATE), inputs.column(YoungFishTable.DAYS));
        Spans spans = withFlows(inputs, rows, spans(inputs, rows), metrics);
        YoungFishTable.checkOneSite(inputs, rows);
        SubsetSearch search =
                new SubsetSearch(inputs.get(MAX_TERMS), inputs.get(CRITERION), false, inputs.get(SQUARES), List.of());
        GrowthOnFlow ranking =
                FishColumns.inFile(rows, () -> GrowthOnFlow.rank(spans.spans(), spans.metrics(), search));
        GrowthOnFlow.Model best = ranking.models().get(0);
        int fish = (int) spans.rows().stream().distinct().count();
        if (ranking.leftOut() > 0) {
            inputs.warn(
                    "Models whose terms are constant, follow from each other or are too many for the spans were left out: "
                            + ranking.leftOut() + ".");
        }
        if (fish < ranking.n()) {
            inputs.warn("The " + ranking.n() + " spans come from " + fish
                    + " fish, and fish that hatched together share their"
                    + " flows. The spans are treated as independent, so P values and limits may be too small.");
        }
        Result result = new Result(
                ranking.n(),
                fish,
                ranking.models(),
                inputs.has(OTHER_FLOW) ? prediction(inputs, best, spans, metrics) : null,
                IntStream.range(0, ranking.n()).mapToObj(spans::observed).toList());
        return new Outcome(result, () -> YoungGrowthExhibits.of(result, best.predict(spans.spans(), spans.metrics())));
    }

    private static Spans spans(Inputs inputs, FishTable rows) {
        List<YoungFish> fish = YoungFishTable.measured(inputs, rows);
        int days = inputs.get(YoungFishTable.SPAN_DAYS);
        boolean keepFirst = inputs.get(FIRST_SPAN);
        Spans all = new Spans(new ArrayList<>(), new ArrayList<>(), Map.of());
        for (int i = 0; i < fish.size(); i++) {
            for (GrowthSpan span : fish.get(i).spans(days)) {
                if (keepFirst || span.fromAge() > 0) {
                    all.spans().add(span);
                    all.rows().add(rows.rowNumber(i));
                }
            }
        }
        if (all.spans().isEmpty() || all.spans().size() > MOST_SPANS) {
            throw new InputException(rows.table().file() + ": the fish have "
                    + Wording.count(all.spans().size(), "measured span") + (keepFirst ? "" : " after their first")
                    + ", and this takes from 1 to " + Wording.count(MOST_SPANS, "span") + ".");
        }
        return all;
    }

    private static Spans withFlows(Inputs inputs, FishTable rows, Spans all, Map<String, FlowMetric> metrics) {
        DailyDischarge flows = inputs.flows();
        Spans measured = all.under(flows, metrics);
        int[] kept = measured.complete();
        if (kept.length == 0) {
            throw new InputException(
                    "no span has a value of every metric. The flows run from " + flows.firstDate() + " to "
                            + flows.lastDate() + ", and the first span from "
                            + all.spans().get(0).firstDay() + " to "
                            + all.spans().get(0).lastDay()
                            + ". Check the dates, and that each metric is defined for so few days.");
        }
        if (kept.length < all.spans().size()) {
            rows.note("spans that lack a day's flow, or in which a metric is undefined, were left out ("
                    + (all.spans().size() - kept.length) + " of " + all.spans().size() + "), from rows "
                    + Wording.list(IntStream.range(0, all.spans().size())
                            .filter(i -> Arrays.binarySearch(kept, i) < 0)
                            .mapToObj(all.rows()::get)
                            .distinct()
                            .toList())
                    + ".");
        }
        return measured.only(kept);
    }

    private static Prediction prediction(
            Inputs inputs, GrowthOnFlow.Model best, Spans observed, Map<String, FlowMetric> metrics) {
        Map<String, FlowMetric> used = new LinkedHashMap<>(metrics);
        used.keySet().retainAll(best.terms());
        SourceFile file = inputs.file(OTHER_FLOW);
        Spans other = observed.under(
                DischargeReader.readSite(
                                List.of(file),
                                null,
                                inputs.find(Settings.FLOW_UNIT).orElse(null),
                                inputs.find(Settings.FLOW_SERIES).orElse(null),
                                inputs::warn)
                        .discharge(),
                used);
        int[] both = other.complete();
        if (both.length == 0) {
            throw new InputException(file.name()
                    + " gives the best model's metrics for none of the fish's spans. Give flows for the same dates.");
        }
        Spans before = observed.only(both);
        Spans after = other.only(both);
        after.metrics().forEach((name, values) -> {
            double[] fitted = requireNonNull(observed.metrics().get(name));
            if (StatUtils.min(values) < StatUtils.min(fitted) || StatUtils.max(values) > StatUtils.max(fitted)) {
                inputs.warn("Under the other flows " + name
                        + " leaves the range that the model was fitted on, so the prediction is an extrapolation.");
            }
        });
        return new Prediction(
                both.length,
                StatUtils.mean(best.predict(before.spans(), before.metrics())),
                StatUtils.mean(best.predict(after.spans(), after.metrics())));
    }

    private static Map<String, FlowMetric> metrics(Inputs inputs) {
        List<Map.Entry<String, FlowMetric>> given = inputs.find(METRICS)
                .orElseGet(() -> Stream.of("mean", "median", "min", "max")
                        .map(FlowMetric::parseNamed)
                        .toList());
        if (given.size() > MOST_METRICS) {
            throw new InputException("--metric: give at most " + MOST_METRICS + " metrics.");
        }
        Map<String, FlowMetric> metrics = new LinkedHashMap<>();
        for (Map.Entry<String, FlowMetric> each : given) {
            if (List.of("intercept", GrowthOnFlow.LN_AGE).contains(each.getKey())
                    || metrics.put(each.getKey(), each.getValue()) != null) {
                throw new InputException(
                        "--metric: the name " + Wording.quote(each.getKey()) + " is taken. Give each metric its own.");
            }
        }
        return metrics;
    }
}

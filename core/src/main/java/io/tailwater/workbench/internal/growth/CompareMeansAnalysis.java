package io.tailwater.workbench.internal.growth;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.display.Exhibit;
import io.tailwater.stats.Anova;
import io.tailwater.stats.Factor;
import io.tailwater.stats.PostHoc;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.ComparisonSheets;
import io.tailwater.workbench.internal.input.FishColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code compare means}: analysis of variance of any column. */
final class CompareMeansAnalysis {
    private static final Setting<String> RESPONSE = Setting.column(
                    "response", "The column of the measurement to compare.")
            .required();
    private static final Setting<List<String>> BY = Setting.columns(
                    "by", "One or two columns of categories, such as site,year.")
            .required();

    /** The post-hoc tests compare the levels of the first factor, within each level of the second. */
    record Result(Anova anova, Map<String, PostHoc> postHoc) {}

    private CompareMeansAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "compare means",
                Topic.GROWTH,
                "Compare means",
                "Tests whether a measurement differs between groups, by one-way or two-way ANOVA with post-hoc tests.",
                List.of(Settings.FILE, RESPONSE, BY, ComparisonSheets.POST_HOC, FishColumns.TALLY, Settings.WHERE),
                CompareMeansAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column response = inputs.column(RESPONSE);
        List<Column> by = inputs.columns(BY);
        if (by.size() > 2) {
            throw new InputException("--by: give one or two columns.");
        }
        FishTable rows =
                FishColumns.eachFish(inputs, inputs.table().having(response).having(by), FishColumns.TALLY);
        rows.notePooled(ColumnRole.SPECIES, by);
        double[] values = rows.numbers(response);
        Factor first = FishColumns.factor(rows, by.get(0));
        Factor second = FishColumns.factorOrOne(rows, by.stream().skip(1).findFirst());
        Anova anova = FishColumns.inFile(
                rows, () -> by.size() == 1 ? Anova.oneWay(values, first) : Anova.twoWay(values, first, second));
        if (anova.terms().get(0).type3() == null) {
            rows.note("some combinations of the two columns have no fish, so there are no type III tests.");
        }
        Map<String, PostHoc> within = PostHoc.within(values, first, second, inputs.get(ComparisonSheets.POST_HOC));
        return new Outcome(new Result(anova, named(within)), () -> {
            List<Exhibit> exhibits =
                    new ArrayList<>(List.of(ComparisonSheets.meaning(anova), ComparisonSheets.anova(anova)));
            exhibits.addAll(ComparisonSheets.postHoc(
                    named(within),
                    by.size() == 1 ? "Fish" : second.name(),
                    "Mean of " + Wording.quote(response.name())));
            return exhibits;
        });
    }

    private static Map<String, PostHoc> named(Map<String, PostHoc> within) {
        PostHoc all = within.get("");
        return all == null ? within : Map.of("all", all);
    }
}

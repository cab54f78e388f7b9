package io.tailwater.workbench.internal.young;

import io.tailwater.demography.FishTable;
import io.tailwater.demography.young.SiteComparison;
import io.tailwater.display.Exhibit;
import io.tailwater.stats.Factor;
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
import java.util.Arrays;
import java.util.List;

/** {@code age0 sites}: otolith growth compared between sites. */
final class YoungSitesAnalysis {
    private static final Setting<Integer> SPANS = Setting.whole(
            "spans",
            "How many spans from hatching to compare. By default, as many as have two fish at every site.",
            1,
            50);

    private YoungSitesAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age0 sites",
                Topic.AGE_ZERO,
                "Growth by site",
                "Tests whether the otoliths of age-0 fish grew differently between sites, in each span of their lives.",
                List.of(
                        Settings.FILE,
                        YoungFishTable.SITE,
                        YoungFishTable.DAYS,
                        YoungFishTable.RADII,
                        YoungFishTable.INCREMENTS,
                        YoungFishTable.SPAN_DAYS,
                        SPANS,
                        ComparisonSheets.POST_HOC,
                        Settings.WHERE),
                YoungSitesAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column column = inputs.column(YoungFishTable.SITE);
        FishTable rows = inputs.table().having(column);
        List<double[]> increments = YoungFishTable.increments(inputs, rows);
        Factor site = FishColumns.factor(rows, column);
        int days = inputs.get(YoungFishTable.SPAN_DAYS);
        int spans = Math.min(
                increments.size(), inputs.find(SPANS).orElseGet(() -> SiteComparison.sharedSpans(increments, site)));
        if (increments.stream().skip(spans).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite)) {
            rows.note("growth after day " + spans * days + " was left out. Set --spans to compare more.");
        }
        SiteComparison comparison = FishColumns.inFile(
                rows,
                () -> SiteComparison.of(
                        increments.subList(0, spans), site, days, inputs.get(ComparisonSheets.POST_HOC)));
        return new Outcome(comparison, () -> {
            List<Exhibit> exhibits = new ArrayList<>(
                    List.of(ComparisonSheets.meaning(comparison.anova()), ComparisonSheets.anova(comparison.anova())));
            exhibits.addAll(ComparisonSheets.postHoc(comparison.postHoc(), "Span (days)", "Otolith growth"));
            return exhibits;
        });
    }
}

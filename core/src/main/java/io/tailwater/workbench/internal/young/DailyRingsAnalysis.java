package io.tailwater.workbench.internal.young;

import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.young.RingValidation;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Ancova;
import io.tailwater.stats.Estimate;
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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** {@code age0 rings}: ring counts against known ages. */
final class DailyRingsAnalysis {
    private static final Setting<String> KNOWN = Setting.column(
            ColumnRole.of("known age", "(known|true|actual)?age(in)?(d|days?)?|days?(posthatch|afterhatch)?|dph"),
            "The column of known ages in days.");
    private static final Setting<String> RINGS = Setting.column(
            ColumnRole.of("rings", "(daily|mean)?(rings?|increments?)(count|counted)?|(count|estimatedage)(d|days)?"),
            "The column of rings counted.");
    private static final Setting<String> BY =
            Setting.column("by", "The column of groups to compare, such as tank and pond.");
    private static final Setting<Boolean> EACH_FISH =
            Setting.flag("each-fish", "Regress every fish, instead of the mean count at each age.");

    private DailyRingsAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age0 rings",
                Topic.AGE_ZERO,
                "Validation of daily rings",
                "Tests on fish of known age whether otoliths gain one ring a day.",
                List.of(Settings.FILE, KNOWN, RINGS, BY, EACH_FISH, Settings.WHERE),
                DailyRingsAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Column known = inputs.column(KNOWN);
        Column rings = inputs.column(RINGS);
        Optional<Column> by = inputs.findColumn(BY);
        FishTable rows = inputs.table().having(known, rings).having(by.stream().toList());
        double[] ages = rows.numbers(known, 0, YoungFishTable.OLDEST_DAYS, "Use the age in days.");
        double[] counts = rows.numbers(rings, 0, YoungFishTable.OLDEST_DAYS, "Use the number of rings.");
        Factor group = FishColumns.factorOrOne(rows, by);
        RingValidation validation =
                FishColumns.inFile(rows, () -> RingValidation.of(ages, counts, group, inputs.get(EACH_FISH)));
        return new Outcome(validation, () -> exhibits(validation, StatUtils.max(ages)));
    }

    private static List<Exhibit> exhibits(RingValidation validation, double oldest) {
        Sheet lines = Sheet.of(
                "Ring count on known age",
                "Group",
                "Points",
                "Parameter",
                "Estimate",
                "SE",
                "Expected",
                "t",
                "P",
                "R2");
        Sheet deviations = Sheet.of(
                "Ring count less known age", "Group", "Known age (days)", "Fish", "Mean rings", "Mean deviation", "SE");
        Chart counts = Chart.of("Mean ring count by known age", Axis.linear("Known age (days)"), Axis.linear("Rings"));
        Chart drift = Chart.of(
                "Deviation from known age, with 95% limits",
                Axis.linear("Known age (days)"), Axis.linear("Rings less days"));
        List<Exhibit> exhibits = new ArrayList<>();
        for (RingValidation.Group group : validation.groups()) {
            String name = group.group().isEmpty() ? "all fish" : group.group();
            Estimate slope = group.slope();
            Estimate intercept = group.intercept();
            addLine(lines, name, group);
            group.ages()
                    .forEach(age -> deviations.row(
                            name,
                            age.knownAge(),
                            age.n(),
                            age.meanRings(),
                            age.deviation().estimate(),
                            age.deviation().se()));
            double[] ages = Series.each(group.ages(), RingValidation.AtAge::knownAge);
            counts.add(Series.points(name, ages, Series.each(group.ages(), RingValidation.AtAge::meanRings)));
            counts.add(Series.curve(
                    name, ages[0], ages[ages.length - 1], age -> intercept.estimate() + slope.estimate() * age));
            ComparisonSheets.addMeans(
                    drift,
                    name,
                    ages,
                    group.ages().stream().map(RingValidation.AtAge::deviation).toList());
            exhibits.add(new Remark(String.format(
                            Locale.ROOT,
                            "In %s, otoliths gain %.3f rings a day. ",
                            Wording.printable(name),
                            slope.estimate())
                    + ComparisonSheets.verdict(
                            group.slopeIsOne().p(), "That differs from 1", "No difference from 1 is shown")));
        }
        counts.add(Series.guide("One ring a day", 0, 0, oldest, oldest));
        drift.add(Series.guide("One ring a day", 0, 0, oldest, 0));
        exhibits.addAll(List.of(lines, counts, deviations, drift));
        Ancova comparison = validation.comparison();
        if (comparison != null) {
            exhibits.addAll(ComparisonSheets.ancova(comparison, "ring count on age"));
        }
        return exhibits;
    }

    private static void addLine(Sheet lines, String name, RingValidation.Group group) {
        Estimate slope = group.slope();
        Estimate intercept = group.intercept();
        lines.row(
                name,
                group.n(),
                "slope",
                slope.estimate(),
                slope.se(),
                1,
                group.slopeIsOne().t(),
                group.slopeIsOne().p(),
                group.rSquared());
        lines.row(
                name,
                group.n(),
                "intercept",
                intercept.estimate(),
                intercept.se(),
                0,
                group.interceptIsZero().t(),
                group.interceptIsZero().p(),
                null);
    }
}

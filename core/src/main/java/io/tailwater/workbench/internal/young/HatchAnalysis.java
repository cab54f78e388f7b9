package io.tailwater.workbench.internal.young;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.young.HatchSeason;
import io.tailwater.demography.young.YoungFish;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Factor;
import io.tailwater.stats.SampleSummary;
import io.tailwater.table.Column;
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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** {@code age0 hatch}: hatch dates over the hydrograph. */
final class HatchAnalysis {
    private static final int MOST_YEARS = 100;
    private static final int MOST_CHARTS = 12;
    private static final int MARGIN_DAYS = 14;
    private static final Setting<String> BY =
            Setting.column("by", "The column of groups whose hatches are summarized apart, such as site.");

    /** When the fish of one group hatched in one season. */
    record Timing(String group, int n, LocalDate first, LocalDate median, LocalDate last) {}

    record Result(List<HatchSeason> seasons, List<Timing> groups) {}

    private HatchAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age0 hatch",
                Topic.AGE_ZERO,
                "Hatch dates",
                "Finds when age-0 fish hatched, and the flows on the days with and without hatches.",
                List.of(
                        Settings.FILE,
                        Settings.GAUGE,
                        Settings.FLOW,
                        FishColumns.DATE,
                        YoungFishTable.DAYS,
                        BY,
                        Settings.WHERE,
                        Settings.FLOW_UNIT,
                        Settings.FLOW_SERIES),
                HatchAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        Optional<Column> by = inputs.findColumn(BY);
        FishTable rows = inputs.table()
                .having(inputs.column(FishColumns.DATE), inputs.column(YoungFishTable.DAYS))
                .having(by.stream().toList());
        List<LocalDate> hatched = YoungFishTable.aged(inputs, rows).stream()
                .map(YoungFish::hatched)
                .toList();
        if (Collections.min(hatched).plusYears(MOST_YEARS).isBefore(Collections.max(hatched))) {
            throw new InputException(rows.table().file() + ": the hatches run from " + Collections.min(hatched) + " to "
                    + Collections.max(hatched) + ", which is over " + MOST_YEARS + " years. Check the dates.");
        }
        YoungFishTable.checkOneSite(inputs, rows);
        ToDoubleFunction<LocalDate> flow = inputs.hasFlows() ? inputs.flows()::on : day -> Double.NaN;
        List<HatchSeason> seasons = HatchSeason.of(hatched, flow);
        long dry = seasons.stream()
                .flatMap(season -> season.days().stream())
                .filter(day -> Double.isNaN(day.flowM3s()))
                .count();
        if (inputs.hasFlows() && dry > 0) {
            inputs.warn("The flow record has no value for " + Wording.count(dry, "day")
                    + " of the hatching season; the summaries of flow leave them out.");
        }
        List<Timing> groups = new ArrayList<>();
        Factor group = FishColumns.factorOrOne(rows, by);
        for (int level = 0; by.isPresent() && level < group.levels().size(); level++) {
            for (HatchSeason own : HatchSeason.of(
                    Arrays.stream(group.members(level)).mapToObj(hatched::get).toList(), flow)) {
                groups.add(new Timing(group.levels().get(level), own.n(), own.first(), own.median(), own.last()));
            }
        }
        Result result = new Result(seasons, groups);
        return new Outcome(result, () -> exhibits(result, flow, inputs.hasFlows()));
    }

    private static List<Exhibit> exhibits(Result result, ToDoubleFunction<LocalDate> flow, boolean hasFlows) {
        Sheet timing = Sheet.of("Hatch dates", "Group", "Fish", "First", "Median", "Last");
        Sheet flows = Sheet.of(
                "Flows of the hatching season",
                "Season from",
                "Counted over",
                "n",
                "Mean (m3/s)",
                "SD (m3/s)",
                "Least (m3/s)",
                "Median (m3/s)",
                "Greatest (m3/s)");
        Sheet days = Sheet.of("Days with hatches", "Date", "Hatches", "Discharge (m3/s)");
        for (HatchSeason season : result.seasons()) {
            timing.row("all fish", season.n(), season.first(), season.median(), season.last());
            addFlows(flows, season, "fish, on their hatch dates", season.flowAtHatch());
            addFlows(flows, season, "days with hatches", season.flowOnDaysWithHatches());
            addFlows(flows, season, "days without", season.flowOnDaysWithout());
            season.days().stream()
                    .filter(day -> day.hatches() > 0)
                    .forEach(day -> days.row(day.date(), day.hatches(), day.flowM3s()));
        }
        result.groups().forEach(each -> timing.row(each.group(), each.n(), each.first(), each.median(), each.last()));
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Remark(
                        "These are the hatch dates of the fish that lived to be caught, so a day without any had either"
                                + " no hatching or no survivors in the sample."),
                timing));
        result.seasons().stream()
                .skip(Math.max(0, result.seasons().size() - MOST_CHARTS))
                .forEach(season -> exhibits.add(chart(season, flow, hasFlows)));
        exhibits.addAll(hasFlows ? List.of(flows, days) : List.of(days));
        return exhibits;
    }

    private static void addFlows(Sheet sheet, HatchSeason season, String over, SampleSummary flow) {
        sheet.row(season.first(), over, flow.n(), flow.mean(), flow.sd(), flow.min(), flow.median(), flow.max());
    }

    private static Chart chart(HatchSeason season, ToDoubleFunction<LocalDate> flow, boolean hasFlows) {
        Chart chart = Chart.of(
                        "Hatches from " + season.first() + " to " + season.last(),
                        Axis.dates("Date"),
                        Axis.whole("Fish hatched"))
                .add(Series.bars(
                        "Hatches",
                        Series.each(season.days(), day -> (double) day.date().toEpochDay()),
                        Series.each(season.days(), HatchSeason.Day::hatches)));
        if (!hasFlows) {
            return chart;
        }
        List<LocalDate> days = season.first()
                .minusDays(MARGIN_DAYS)
                .datesUntil(season.last().plusDays(MARGIN_DAYS + 1L))
                .toList();
        return chart.withRight(Axis.linear("Discharge (m3/s)"))
                .add(Series.line(
                                "Discharge",
                                Series.each(days, day -> (double) day.toEpochDay()),
                                Series.each(days, flow))
                        .againstRight());
    }
}

package io.tailwater.workbench.internal.abundance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.Removal;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.report.EstimateSheets;
import io.tailwater.stats.Estimate;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NoFishRows;
import io.tailwater.workbench.internal.sampling.SampleDates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code removal}: abundance from passes of equal effort. */
final class RemovalAnalysis {
    private static final Setting<Removal.Method> METHOD =
            Setting.choice("method", "The estimator.", Removal.Method.class).orElse("carle-strub");
    private static final Setting<String> BY =
            Setting.column(Strata.BY.name(), "Give an estimate for each value of this column: each site, say.");

    static final Analysis ANALYSIS = new Analysis(
            "removal",
            Topic.RARE_SPECIES,
            "Removal estimate",
            "The size of a closed population from the falling catches of two or more equal passes.",
            List.of(
                    PassSettings.CATCHES,
                    METHOD,
                    Settings.OPTIONAL_FILE,
                    PassSettings.CATCH,
                    PassSettings.PASS,
                    PassSettings.EFFORT,
                    PassSettings.PASSES,
                    BY,
                    Settings.WHERE,
                    PassSettings.PASS_COLUMNS,
                    SampleDates.DATE),
            RemovalAnalysis::compute);

    record Sites(List<Site> groups) {}

    /** A group has an estimate, or the reason why not. */
    record Site(
            String group,
            @JsonUnwrapped @Nullable Removal removal,
            @Nullable String reason) {}

    private RemovalAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        if (!inputs.has(BY)) {
            Removal result = estimate(inputs, PassSettings.read(inputs), inputs::warn);
            return new Outcome(result, () -> exhibits(result));
        }
        Tallies.refuseWithFile(inputs, PassSettings.CATCHES);
        List<Site> sites = new ArrayList<>();
        PassTable table = new PassTable(inputs);
        boolean isByKind = FieldRows.describesFish(inputs.column(BY));
        FishTable rows = isByKind ? NoFishRows.without(inputs.table()) : inputs.table();
        Strata.positions(inputs, rows).forEach((name, positions) -> {
            PassSettings.Passes passes = table.read(rows.keep(i -> Arrays.binarySearch(positions, i) >= 0));
            Consumer<String> warn = text -> inputs.warn(Wording.quote(name) + ": " + text);
            try {
                sites.add(new Site(name, estimate(inputs, PassSettings.first(inputs, passes), warn), null));
            } catch (InputException none) {
                warn.accept(String.valueOf(none.getMessage()));
                sites.add(new Site(name, null, none.getMessage()));
            }
        });
        return new Outcome(new Sites(sites), () -> exhibits(sites));
    }

    private static Removal estimate(Inputs inputs, PassSettings.Passes passes, Consumer<String> warn) {
        Removal result = Removal.of(passes.catches(), inputs.get(METHOD));
        try {
            if (passes.efforts()
                    .get()
                    .filter(each -> Collections.max(each) > 1.1 * Collections.min(each))
                    .isPresent()) {
                warn.accept("Effort differs by over 10% between passes, but this estimate takes it to be equal. A"
                        + " depletion estimate allows for it.");
            }
        } catch (InputException unread) {
            warn.accept(
                    "The passes were taken to be of equal effort, which could not be checked: " + unread.getMessage());
        }
        result.warnings().forEach(warn);
        return result;
    }

    private static List<Exhibit> exhibits(List<Site> sites) {
        Sheet sheet =
                Sheet.of("Removal estimates", "Group", "Fish", "SE", "Lower 95%", "Upper 95%", "Chance of capture");
        for (Site site : sites) {
            Removal removal = site.removal();
            if (removal == null) {
                sheet.row(site.group(), null, null, null, null, null);
            } else {
                Estimate fish = removal.abundance();
                sheet.row(
                        site.group(),
                        fish.estimate(),
                        fish.se(),
                        fish.lower(),
                        fish.upper(),
                        removal.captureProbability().estimate());
            }
        }
        long estimated = sites.stream().filter(site -> site.removal() != null).count();
        return List.of(
                new Remark(
                        "There is an estimate for " + estimated + " of " + Wording.count(sites.size(), "group") + "."),
                sheet);
    }

    private static List<Exhibit> exhibits(Removal result) {
        Sheet sheet = EstimateSheets.empty("Removal estimate", "Quantity");
        EstimateSheets.add(sheet, "Fish", result.abundance());
        EstimateSheets.add(sheet, "Chance of capture in a pass", result.captureProbability());
        double[] passes = IntStream.rangeClosed(1, result.catches().size())
                .asDoubleStream()
                .toArray();
        double p = result.captureProbability().estimate();
        double[] expected = Arrays.stream(passes)
                .map(pass -> result.abundance().estimate() * p * StrictMath.pow(1 - p, pass - 1))
                .toArray();
        return List.of(
                Figures.abundance(
                        result.method() == Removal.Method.ZIPPIN ? "Zippin's" : "The Carle-Strub", result.abundance()),
                sheet,
                Chart.of("Catch by pass", Axis.whole("Pass"), Axis.linear("Number of fish"))
                        .add(Series.bars("Caught", passes, Series.each(result.catches(), count -> count)))
                        .add(Series.line("Expected", passes, expected)));
    }
}

package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.demography.abundance.Density;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Estimate;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.Figures;
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.SampleDates;
import java.util.List;

/** {@code density}: abundance from the density in sampled habitat. */
final class DensityAnalysis {
    private static final Setting<Double> HABITAT = Setting.number(
                    "habitat", "All the habitat: its length, area or volume, in the unit of what was sampled.", 0, 1e15)
            .required();
    private static final Setting<List<Double>> COUNTS =
            Setting.numbers("counts", "The fish caught, in all or in each age class; or give a file of sites.", 0, 1e9);
    private static final Setting<Double> SAMPLED =
            Setting.number("sampled", "The habitat in which they were caught.", 0, 1e15);

    static final Analysis ANALYSIS = new Analysis(
            "density",
            Topic.RARE_SPECIES,
            "Density extrapolation",
            "The fish in a whole stream segment, from their density in the parts that were sampled.",
            List.of(
                    COUNTS,
                    SAMPLED,
                    HABITAT,
                    Settings.OPTIONAL_FILE,
                    Settings.COUNT,
                    HabitatSizes.SIZE,
                    HabitatSizes.HABITAT_UNIT,
                    SiteCounts.SITE,
                    SampleDates.DATE,
                    Settings.WHERE),
            DensityAnalysis::compute);

    private DensityAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        Tallies.refuseWithFile(inputs, COUNTS, SAMPLED);
        if (inputs.has(HabitatSizes.HABITAT_UNIT) && !inputs.has(Settings.FILE)) {
            throw new InputException("--habitat-unit is for a file. Give --sampled and --habitat in one unit.");
        }
        Density result = inputs.has(Settings.FILE)
                ? ofSites(inputs)
                : Density.ofClasses(inputs.get(COUNTS), inputs.get(SAMPLED), inputs.get(HABITAT));
        result.warnings().forEach(inputs::warn);
        return new Outcome(result, () -> exhibits(result));
    }

    private static Density ofSites(Inputs inputs) {
        List<SiteCounts.Site> sites = SiteCounts.read(inputs);
        return Density.ofSites(
                sites.stream().map(SiteCounts.Site::fish).toList(),
                sites.stream().map(SiteCounts.Site::size).toList(),
                inputs.get(HABITAT));
    }

    private static List<Exhibit> exhibits(Density result) {
        Sheet sheet = Sheet.of("Abundance", "Class", "Caught", "Density", "Fish", "Lower 95%", "Upper 95%");
        result.classes().forEach(row -> add(sheet, String.valueOf(sheet.rows().size() + 1), row));
        add(sheet, "all", result.total());
        return List.of(Figures.abundance("The extrapolated", result.total().abundance()), sheet);
    }

    private static void add(Sheet sheet, String name, Density.Row row) {
        Estimate fish = row.abundance();
        sheet.row(name, Figures.count(row.count()), row.density(), fish.estimate(), fish.lower(), fish.upper());
    }
}

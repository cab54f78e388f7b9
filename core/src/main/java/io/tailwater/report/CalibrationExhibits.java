package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.stats.Estimate;
import io.tailwater.study.Calibration;
import io.tailwater.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a study fitted to its monitoring series. */
final class CalibrationExhibits {
    private CalibrationExhibits() {}

    static List<Exhibit> of(@Nullable Calibration fit, Map<String, FlowMetric> metrics) {
        if (fit == null) {
            return List.of();
        }
        List<Exhibit> exhibits =
                new ArrayList<>(fit.findings().stream().map(Remark::new).toList());
        Stream.of(slopes(fit, metrics), state(fit), errors(fit), catchability(fit))
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(exhibits::add);
        return exhibits;
    }

    /** Whether the effects of flow on recruitment are those of this fit, and so neither given nor from a catch curve. */
    static boolean fitsSlopes(StudyResult result) {
        return result.calibration() != null
                && result.calibration().parameters().values().stream().anyMatch(CalibrationExhibits::isFitted);
    }

    /** What the study gives or assumes has no error, but for that of arithmetic. */
    private static boolean isFitted(Estimate value) {
        return value.se() > 1e-6 * Math.abs(value.estimate());
    }

    private static Sheet slopes(Calibration fit, Map<String, FlowMetric> metrics) {
        Sheet sheet = Sheet.of(
                "The slope of ln(recruitment) on each metric if it has an effect, in SI units",
                "Metric",
                "Chance of an effect (%)",
                "Slope",
                "SE",
                "Lower 95%",
                "Upper 95%");
        fit.parameters().forEach((metric, slope) -> {
            if (isFitted(slope)) {
                sheet.row(
                        FlowExhibits.label(metric, metrics),
                        chance(fit.chanceOfEffect().get(metric)),
                        slope.estimate(),
                        slope.se(),
                        slope.lower(),
                        slope.upper());
            }
        });
        return sheet;
    }

    /** A fit never makes an effect certain, though its chance may be 1 to the last digit. */
    private static Object chance(@Nullable Double share) {
        double percent = Values.percent(share);
        return percent > 99.9 ? "over 99.9" : percent < 0.1 ? "under 0.1" : Values.chance(percent);
    }

    private static Sheet state(Calibration fit) {
        Sheet sheet = EstimateSheets.empty("Today, and the trend that led to it", "Quantity");
        String today = (fit.indexOf() == null ? "Fish in " : "True index in ") + fit.year();
        if (isFitted(fit.today())) {
            EstimateSheets.add(sheet, today, fit.today());
        } else {
            sheet.row(today + ", not measured", fit.today().estimate(), null, null, null);
        }
        EstimateSheets.add(sheet, "Yearly growth factor, last 10 years at most", fit.trend());
        if (fit.steepness() != null) {
            EstimateSheets.add(sheet, "Steepness", fit.steepness());
        }
        return sheet;
    }

    private static Sheet errors(Calibration fit) {
        Sheet sheet = EstimateSheets.empty("Process and observation error, as sds on the log scale", "Source");
        fit.processSd().forEach((source, sd) -> EstimateSheets.add(sheet, "Process: " + inWords(source), sd));
        fit.series().forEach((name, series) -> {
            Estimate sd = series.observationSd();
            if (sd != null) {
                EstimateSheets.add(sheet, "Observation: " + name, sd);
            }
        });
        return sheet;
    }

    private static String inWords(String source) {
        return switch (source) {
            case "level" -> "changes of level, which last";
            case "year_class" -> "one year class";
            default -> source;
        };
    }

    private static Sheet catchability(Calibration fit) {
        Sheet sheet = EstimateSheets.empty(
                "Catchability: what one fish adds to a survey, per unit of effort"
                        + (isFitted(fit.today()) ? "" : ", if today's number is right"),
                "Series");
        fit.series()
                .forEach((name, series) -> series.catchability()
                        .forEach((age, estimate) -> EstimateSheets.add(
                                sheet, Wording.quote(name) + (age.equals("all") ? "" : ", age " + age), estimate)));
        return sheet;
    }
}

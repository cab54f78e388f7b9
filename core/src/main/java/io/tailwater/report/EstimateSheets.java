package io.tailwater.report;

import io.tailwater.display.Sheet;
import io.tailwater.stats.Estimate;
import java.util.Map;

/** Sheets with a row for each estimate: its value, standard error and 95% limits. */
public final class EstimateSheets {
    private EstimateSheets() {}

    public static Sheet empty(String title, String heading) {
        return Sheet.of(title, heading, "Estimate", "SE", "Lower 95%", "Upper 95%");
    }

    public static Sheet of(String title, Map<String, Estimate> parameters) {
        Sheet sheet = empty(title, "Parameter");
        parameters.forEach((name, estimate) -> add(sheet, name, estimate));
        return sheet;
    }

    public static Sheet add(Sheet sheet, String name, Estimate estimate) {
        return sheet.row(name, estimate.estimate(), estimate.se(), estimate.lower(), estimate.upper());
    }
}

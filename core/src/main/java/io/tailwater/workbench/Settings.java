package io.tailwater.workbench;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishUnit;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.hydrology.GaugeId;
import java.util.List;
import java.util.Map;

/** The settings that many analyses share, and that {@link Inputs} knows how to apply. */
public final class Settings {
    /** The analysis's main file: the argument of its command, and in a form a stored survey. */
    public static final Setting<String> FILE =
            Setting.file("file", "The table: CSV, TSV or xlsx.").required();

    /** The same, for an analysis that can also work from its options alone. */
    public static final Setting<String> OPTIONAL_FILE = Setting.file("file", "The table, if any: CSV, TSV or xlsx.");

    public static final Setting<List<Map.Entry<String, String>>> WHERE = Setting.texts(
            "where",
            "Keep the rows with COLUMN=VALUE. Give it again for another value or another column.",
            Settings::condition);

    public static final Setting<String> AGE = Setting.column(ColumnRole.AGE, "The column of ages.");
    public static final Setting<String> COUNT = Setting.column(ColumnRole.COUNT, "The column of fish counted.");
    public static final Setting<String> LENGTH = Setting.column(ColumnRole.LENGTH, "The column of lengths.");
    public static final Setting<String> WEIGHT = Setting.column(ColumnRole.WEIGHT, "The column of weights.");

    public static final Setting<FishUnit> LENGTH_UNIT = Setting.choice(
            "length-unit",
            "The unit of the table's lengths, if the heading does not say and it is not mm.",
            List.of(FishUnit.MM, FishUnit.CM, FishUnit.IN));

    public static final Setting<FishUnit> WEIGHT_UNIT = Setting.choice(
            "weight-unit",
            "The unit of the table's weights, if the heading does not say and it is not g.",
            List.of(FishUnit.G, FishUnit.KG, FishUnit.LB, FishUnit.OZ));

    public static final Setting<Integer> SEED = Setting.whole(
                    "seed", "The seed of the random draws.", 0, Integer.MAX_VALUE)
            .orElse("1");

    /** Declare this, {@link #FLOW_UNIT}, {@link #FLOW_SERIES} and {@link #GAUGE} to use {@link Inputs#flows()}. */
    public static final Setting<String> FLOW = Setting.file("flow", "A file of daily discharge.");

    public static final Setting<String> FLOW_SERIES =
            Setting.text("series", "The series or column of the flow file to use, if it has several.", text -> text);

    public static final Setting<FlowUnit> FLOW_UNIT =
            Setting.choice("flow-unit", "The unit of the flow file, if it does not say.", FlowUnit.class);

    public static final Setting<GaugeId> GAUGE =
            Setting.gauge("gauge", "A gauge such as USGS-02215500, instead of a flow file.");

    private Settings() {}

    private static Map.Entry<String, String> condition(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new InputException(Wording.quote(text) + " is not COLUMN=VALUE, such as river=Coosa.");
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }
}

package io.tailwater.workbench.internal.exhibit;

import io.tailwater.display.Remark;
import io.tailwater.display.Unit;
import io.tailwater.stats.Estimate;
import java.util.Locale;

/** The small pieces that the sheets, charts and remarks of fisheries and rare species are made of. */
public final class Figures {
    /** More lines than this make a chart unreadable. */
    public static final int MOST_LINES = 12;

    private Figures() {}

    /** A count as a cell without decimals, if it has none. */
    public static Number count(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return (long) value;
        }
        return value;
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }

    /** A length for a sentence or a name, which US units leave as it is. */
    public static String length(double mm) {
        return fixed(mm, 0) + " mm (" + fixed(mm / Unit.MILLIMETERS.siPerUs(), 1) + " in)";
    }

    public static String weight(double grams) {
        return fixed(grams / 1000, 1) + " kg (" + fixed(grams / Unit.GRAMS.siPerUs(), 1) + " lb)";
    }

    /** A sentence on an estimate of abundance. */
    public static Remark abundance(String method, Estimate fish) {
        return new Remark(
                Double.isFinite(fish.upper())
                        ? method + " estimate is " + fixed(fish.estimate(), 0) + " fish, with 95% limits of "
                                + fixed(fish.lower(), 0) + " to " + fixed(fish.upper(), 0) + "."
                        : "There were at least " + fixed(fish.lower(), 0) + " fish. The data set no upper limit.");
    }

    public static String pValue(double p) {
        return p < 0.001 ? "P < 0.001" : "P = " + fixed(p, 3);
    }
}

package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonValue;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.display.Unit;
import io.tailwater.hydrology.internal.reading.UnitWords;
import io.tailwater.table.Heading;
import java.util.Locale;

/** A unit of discharge. Flows are converted to m3/s once, where they enter. */
public enum FlowUnit {
    CFS(Unit.FLOW.siPerUs()),
    CMS(1);

    private final double m3s;

    FlowUnit(double m3s) {
        this.m3s = m3s;
    }

    public double toM3s(double value) {
        return value * m3s;
    }

    /** The unit that a user names, such as "cfs" or "m3/s". */
    public static FlowUnit parse(String text) {
        return UnitWords.statedIn(new Heading(text, ""))
                .orElseThrow(
                        () -> new InputException(Wording.quote(text) + " is not a unit of discharge. Use cfs or cms."));
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

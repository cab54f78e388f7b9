package io.tailwater.contracts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a run was made. */
public enum Trigger {
    MANUAL,
    GAUGE_UPDATE,
    SURVEY_UPDATE;

    @JsonValue
    public String json() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a flow file holds for one site. The dates span all its rows, with or without a value. */
public record FlowSummary(
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String site,
        LocalDate firstDate,
        LocalDate lastDate,
        int daysWithValue,
        int missingDays,
        @JsonProperty("mean_m3s") double meanM3s) {}

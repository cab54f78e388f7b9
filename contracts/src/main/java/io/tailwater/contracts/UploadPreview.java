package io.tailwater.contracts;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.table.ReadingSummary;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an upload would do to a gauge, in days with a value.
 *
 * @param revision the gauge's as it stands; 0 if it has no days
 * @param units those in which the file was read
 * @param largestChange null if no day would change
 */
public record UploadPreview(
        GaugeId gauge,
        int revision,
        int added,
        int changed,
        int unchanged,
        List<FlowUnit> units,
        @Nullable Change largestChange,
        List<String> warnings,
        List<ReadingSummary> reading) {

    public UploadPreview {
        reading = Objects.requireNonNullElse(reading, List.of());
    }

    /** One day's value as it is stored, and as the file has it. */
    public record Change(
            LocalDate date,
            @JsonProperty("before_m3s") double beforeM3s,
            @JsonProperty("after_m3s") double afterM3s) {}
}

package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import io.tailwater.table.ReadingSummary;
import java.util.List;
import java.util.Objects;

/**
 * What an upload did to a gauge, in days. One that adds and changes nothing makes no revision.
 *
 * @param withoutValue days in the file's span that it has no value for; stored values of those are kept
 * @param total the days with a value that the gauge now has
 * @param reading what was understood of the file
 */
public record UploadReceipt(
        GaugeId gauge,
        int revision,
        int added,
        int changed,
        int unchanged,
        int withoutValue,
        int total,
        List<String> warnings,
        List<ReadingSummary> reading) {

    public UploadReceipt {
        reading = Objects.requireNonNullElse(reading, List.of());
    }

    /** A receipt that does not say how the file was read. */
    public UploadReceipt(
            GaugeId gauge,
            int revision,
            int added,
            int changed,
            int unchanged,
            int withoutValue,
            int total,
            List<String> warnings) {
        this(gauge, revision, added, changed, unchanged, withoutValue, total, warnings, List.of());
    }
}

package io.tailwater.contracts;

import io.tailwater.hydrology.GaugeId;
import java.util.List;

/**
 * What an upload did to a gauge, in days. One that adds and changes nothing makes no revision.
 *
 * @param withoutValue days in the file's span that it has no value for; stored values of those are kept
 * @param total the days with a value that the gauge now has
 */
public record UploadReceipt(
        GaugeId gauge,
        int revision,
        int added,
        int changed,
        int unchanged,
        int withoutValue,
        int total,
        List<String> warnings) {}

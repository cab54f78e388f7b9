package io.tailwater.contracts;

import io.tailwater.hydrology.FlowMetric;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for metrics of a gauge.
 *
 * @param preview a file to lay over the stored days for this request alone, to see what uploading it would give
 */
public record MetricsRequest(
        int waterYearStart,
        Map<String, FlowMetric> metrics,
        @Nullable DischargeUpload preview) {}

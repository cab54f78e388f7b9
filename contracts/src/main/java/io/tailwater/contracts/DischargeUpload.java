package io.tailwater.contracts;

import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A file of daily discharge for a gauge.
 *
 * @param unit needed only if the file does not say
 */
public record DischargeUpload(SourceFile file, @Nullable FlowUnit unit) {}

package io.tailwater.contracts;

import java.util.List;

/**
 * Whether a run can be served.
 *
 * @param waitingFor the parts that are not ready
 */
public record PlatformStatus(boolean ready, String version, int workers, List<String> waitingFor) {}

package io.tailwater.kit.metrics;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which timers have buckets, from which Prometheus finds percentiles, and what keeps labels bounded. */
@Singleton
class MeterRules {
    private static final List<Double> RUN_SECONDS = List.of(1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 300.0, 900.0, 3600.0);
    private static final Map<String, List<Double>> BUCKET_SECONDS = Map.of(
            "http.server.requests", List.of(0.025, 0.05, 0.1, 0.2, 0.5, 1.0, 5.0, 30.0),
            "tailwater.runs", RUN_SECONDS,
            "tailwater.update.to.result", RUN_SECONDS);
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    @Produces
    @Singleton
    MeterFilter buckets() {
        return new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                List<Double> seconds = BUCKET_SECONDS.get(id.getName());
                if (seconds == null) {
                    return config;
                }
                return DistributionStatisticConfig.builder()
                        .serviceLevelObjectives(
                                seconds.stream().mapToDouble(each -> each * 1e9).toArray())
                        .build()
                        .merge(config);
            }
        };
    }

    /** A caller can send any word as its method. */
    @Produces
    @Singleton
    MeterFilter knownMethods() {
        return MeterFilter.replaceTagValues("method", method -> METHODS.contains(method) ? method : "OTHER");
    }
}

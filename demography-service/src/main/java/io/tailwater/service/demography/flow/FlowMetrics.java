package io.tailwater.service.demography.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.MetricsRequest;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.study.FlowSection;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URLEncoder;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Gets a study's flow metrics from hydrology-service. */
@ApplicationScoped
public class FlowMetrics {
    private final HydrologyClient hydrology;

    FlowMetrics(@RestClient HydrologyClient hydrology) {
        this.hydrology = hydrology;
    }

    /** The metrics of the stored days, with {@code preview} laid over them if it is given. */
    public GaugeMetrics of(Origin origin, GaugeId gauge, FlowSection flow, @Nullable DischargeUpload preview) {
        MetricsRequest request = new MetricsRequest(flow.waterYears().startMonth(), flow.metrics(), preview);
        try {
            return hydrology.metrics(
                    URLEncoder.encode(origin.agency(), UTF_8), origin.traceId(), gauge.value(), request);
        } catch (ProblemException problem) {
            throw switch (problem.status()) {
                case 404 ->
                    flow.gaugeError("your agency has no discharge for " + gauge + ". Upload some, or add flow.file.");
                case 401, 403 ->
                    new ProblemException(503, "hydrology-service refuses the token of demography-service.");
                default -> problem;
            };
        }
    }
}

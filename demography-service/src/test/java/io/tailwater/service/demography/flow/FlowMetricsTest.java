package io.tailwater.service.demography.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import io.tailwater.contracts.GaugeDays;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.MetricsRequest;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.study.FlowSection;
import io.tailwater.study.Study;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user is told when hydrology-service refuses. */
class FlowMetricsTest {
    private static final Origin ORIGIN = new Origin("Pêches & Faune", "trace");
    private static final GaugeId GAUGE = new GaugeId("SIMULATED-1");
    private static final FlowSection FLOW =
            Study.read(SourceFile.of("study.yaml", """
                    name: flows
                    flow:
                      gauge: SIMULATED-1
                      metrics:
                        november: {statistic: mean, months: [11]}
                    """)).flow().orElseThrow();

    private final List<String> agenciesSent = new ArrayList<>();

    private FlowMetrics refusedWith(int status) {
        return new FlowMetrics(new HydrologyClient() {
            @Override
            public GaugeMetrics metrics(String agency, String traceId, String gauge, MetricsRequest request) {
                agenciesSent.add(agency);
                throw new ProblemException(status, "Hydrology's reason.");
            }

            @Override
            public GaugeDays days(String agency, String traceId, String gauge, @Nullable String revision) {
                agenciesSent.add(agency);
                throw new ProblemException(status, "Hydrology's reason.");
            }
        });
    }

    @Test
    void aGaugeWithoutDischargeIsAMistakeAtItsLineOfTheStudy() {
        assertThatThrownBy(() -> refusedWith(404).of(ORIGIN, GAUGE, FLOW, null))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study.yaml", "line 3", "no discharge for SIMULATED-1");
    }

    @ParameterizedTest
    @CsvSource({"401, 503, refuses the token", "403, 503, refuses the token", "422, 422, Hydrology's reason"})
    void onlyARefusalOfTheServicesOwnTokenBecomesAnOutage(int refusal, int status, String detail) {
        FlowMetrics flows = refusedWith(refusal);
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                () -> flows.of(ORIGIN, GAUGE, FLOW, null), () -> flows.days(ORIGIN, GAUGE, null))) {
            assertThatThrownBy(call)
                    .hasMessageContaining(detail)
                    .isInstanceOfSatisfying(
                            ProblemException.class,
                            problem -> assertThat(problem.status()).isEqualTo(status));
        }
        // A header holds only ASCII, and the accented letter is C3 AA in UTF-8.
        assertThat(agenciesSent).containsExactly("P%C3%AAches+%26+Faune", "P%C3%AAches+%26+Faune");
    }
}

package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.contracts.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedPlatform.class)
class RerunsIT {
    private User user;
    private Bus bus;
    private JsonNode first;

    @BeforeEach
    void submitAStudy(Platform platform) throws Exception {
        user = platform.newUser();
        bus = new Bus(platform);
        first = user.submitAndWait(Forms.simulated());
    }

    @AfterEach
    void disconnect() {
        bus.close();
    }

    @Test
    void aNewYearRerunsJustTheStudiesOfThatGaugeAndAgency(Platform platform, @TempDir Path folder) throws Exception {
        JsonNode otherGauge =
                user.submitAndWait(Forms.simulated("SIMULATED-1", "SIMULATED-2", "name: Sim", "name: Other sim"));
        User neighbor = platform.newUser();
        JsonNode otherAgency = neighbor.submitAndWait(Forms.simulated());
        Path file = Files.writeString(
                folder.resolve("new.csv"), "date,flow\n" + Forms.days("2020-07-01", "2021-07-01", 150));

        JsonNode receipt = user.tailwater("flow", "upload", file, "--gauge", "simulated-1", "--unit", "cms")
                .json();
        bus.awaitQuiet();

        assertThat(receipt.get("added").asInt()).isEqualTo(365);
        assertThat(user.runsBeside(first)).hasSize(2);
        JsonNode rerun = user.runsBeside(first).get(0);
        assertThat(rerun.get("trigger").asText()).isEqualTo("gauge_update");
        assertThat(rerun.get("gauge_revision").asInt()).isEqualTo(2);
        assertThat(user.result(rerun).at("/flow/metrics/spring_pulses/2021").asInt())
                .isEqualTo(31 + 30 + 31 + 30);
        assertThat(user.result(rerun).get("scenarios"))
                .isNotEqualTo(user.result(first).get("scenarios"));
        assertThat(user.runsBeside(otherGauge)).hasSize(1);
        assertThat(neighbor.runsBeside(otherAgency)).hasSize(1);
        for (String topic : Topics.ALL) {
            assertThat(bus.read(topic, rerun.get("trace_id").asText()))
                    .as(topic)
                    .isNotEmpty();
        }
    }

    @Test
    void revisedDaysRefitTheEffectOfFlow() throws Exception {
        assertThat(user.upload(Forms.days("2010-03-01", "2010-03-31", 150.01))
                        .get("changed")
                        .asInt())
                .isEqualTo(30);
        bus.awaitQuiet();
        assertThat(user.result(user.runsBeside(first).get(0)).at("/recruitment/effects"))
                .isNotEqualTo(user.result(first).at("/recruitment/effects"));
    }

    @Test
    void daysThatChangeNoMetricCauseNoRerunAndBlanksEraseNothing() throws Exception {
        String days = "2010-01-15,77.77\n2010-03-15,Ice\n";
        assertThat(user.upload(days).get("revision").asInt()).isEqualTo(2);
        JsonNode again = user.upload(days);
        bus.awaitQuiet();
        assertThat(again.get("revision").asInt()).isEqualTo(2);
        assertThat(again.get("total").asInt()).isEqualTo(7305);
        assertThat(user.runsBeside(first)).hasSize(1);
    }

    @Test
    void aRerunThatCannotBeFittedFailsWithTheReason() throws Exception {
        Map<String, String> form = Forms.simulated("file: flow.csv", "", "max_terms: 2", "use: [spring_pulses]");
        form.remove("flow");
        user.submitAndWait(form);
        user.upload(Forms.days("2000-07-01", "2020-07-01", 5));
        bus.awaitQuiet();
        JsonNode rerun = user.runsBeside(first).get(0);
        assertThat(rerun.get("status").asText()).isEqualTo("failed");
        assertThat(rerun.get("failure").asText()).contains("recruitment.effects", "a metric is constant");
    }

    @Test
    void aStudyIsToldWhenItsGaugeHoldsMoreThanItsFile() throws Exception {
        user.upload(Forms.days("2020-07-01", "2020-07-11", 5));
        assertThat(user.result(user.submitAndWait(Forms.simulated()))
                        .get("warnings")
                        .toString())
                .contains("holds 10 days from earlier uploads");
    }
}

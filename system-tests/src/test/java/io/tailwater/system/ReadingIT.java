package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** That a platform says how it read a file, and flags what an earlier release may have misread. */
@ExtendWith(SharedPlatform.class)
class ReadingIT {
    private static final String TALLIED = "Age,Length,Length_Unit,Qty\n1,21,cm,40\n2,30,cm,20\n3,37,cm,10\n,41,cm,1\n";

    @Test
    void theResultAndTheReportSayWhatWasUnderstoodAndNoOtherAgencySeesIt(Platform platform) throws Exception {
        User user = platform.newUser();
        Map<String, String> files = new HashMap<>(Forms.firstEdition());
        files.compute("flow", (part, days) -> days + "2020-07-01,-999\n");
        JsonNode run = user.submitAndWait(files);

        JsonNode reading = user.result(run).get("reading");
        assertThat(reading.findValuesAsText("heading")).contains("discharge_cms", "age", "length_mm");
        assertThat(reading.at("/0/rows").asInt()).isEqualTo(7306);
        assertThat(reading.at("/0/interpretations").toString()).contains("-999");
        assertThat(user.get(platform.address() + "/runs/" + run.get("id").asText() + "/report")
                        .body())
                .contains("How the files were read", "-999");
        try (Visit visit = Visit.of(user)) {
            visit.open("/runs/" + run.get("id").asText() + "/inputs");
            visit.awaitText("How the files were read");
            visit.look("run-reading");
        }

        User other = platform.newUser();
        JsonNode shared = other.get("/shared/"
                        + user.as("admin").share(run, other).get("id").asText() + "/result")
                .json();
        assertThat(shared.has("scenarios")).isTrue();
        assertThat(shared.has("reading")).isFalse();
    }

    @Test
    void previewsAndReceiptsSayWhatWasUnderstood(Platform platform) throws Exception {
        try (Visit visit = Visit.of(platform.newUser())) {
            visit.follow("Surveys");
            visit.attach("Fish table", "nets.csv", TALLIED);
            assertThat(visit.awaitText("Read from nets.csv")).contains("\"Qty\" (count)", "in cm");
            visit.look("survey-reading");

            visit.follow("Gauges");
            visit.attach(
                    "Daily discharge", "dam.csv", "Date,Outflow (kcfs)\n2020-07-01,7\n2020-07-02,M\n2020-07-03,8\n");
            visit.fill("Gauge", "SIMULATED-2");
            visit.press("Upload");
            assertThat(visit.awaitText("Read from dam.csv")).contains("\"Outflow (kcfs)\" (discharge, in kcfs)");
            visit.look("upload-reading");
        }
    }

    @Test
    void aSurveyOfAnEarlierReleaseIsFlaggedOnlyIfItIsNowReadOtherwise(Platform platform) throws Exception {
        User user = platform.newUser();
        JsonNode stored = user.post("/surveys", Map.of("file", TALLIED), Map.of("name", "a"))
                .json();
        user.post("/surveys", Map.of("file", "age,length_mm\n1,210\n2,300\n"), Map.of("name", "b"));
        assertThat(stored.has("misread")).isFalse();

        platform.query("update demography.survey set misread = null where agency = ? returning id", user.agency());
        Platform.eventually()
                .until(() -> platform.query(
                                "select id from demography.survey where misread is null and agency = ?", user.agency())
                        .isEmpty());

        JsonNode surveys = user.get("/surveys").json().get("items");
        assertThat(surveys.at("/0/misread").asText()).contains("Qty", "cm");
        assertThat(surveys.at("/0/sha256")).isEqualTo(stored.get("sha256"));
        assertThat(surveys.get(1).has("misread")).isFalse();
        try (Visit visit = Visit.of(user)) {
            visit.follow("Surveys");
            visit.awaitText("may have been misread");
            visit.open("/surveys/" + stored.get("id").asText());
            visit.awaitText("stored by an earlier release");
            visit.look("survey-misread");
        }
    }

    @Test
    void aCodeThatAnEarlierReleaseStoredAsAFlowIsFlaggedInResultsAndKept(Platform platform) throws Exception {
        User user = platform.newUser();
        JsonNode run = user.submitAndWait(Forms.firstEdition());
        platform.query(
                "update hydrology.gauge_revision set screened = false where agency = ? returning id", user.agency());
        assertThat(user.get("/gauges/SIMULATED-1/days").json().get("warnings")).isEmpty();

        platform.query(
                "update hydrology.daily_discharge set m3s = -999 where agency = ? and day = '2003-01-15' returning day",
                user.agency());
        JsonNode again = user.awaitEnd(
                user.call("POST", "/studies/" + run.get("study_id").asText() + "/runs")
                        .json());

        assertThat(user.result(again).get("warnings").toString()).contains("may have misread", "2003-01-15");
        assertThat(user.get(platform.address() + "/gauges/SIMULATED-1").body()).contains("may have misread");
        assertThat(user.get(platform.address() + "/gauges/SIMULATED-1/days.csv").body())
                .contains("2003-01-15,-999,");
    }
}

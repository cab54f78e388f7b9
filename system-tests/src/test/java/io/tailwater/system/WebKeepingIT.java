package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** That the pages undo mistakes, ask before they replace anything, and keep what was typed. */
@ExtendWith(SharedPlatform.class)
class WebKeepingIT {
    private static final String STUDY = "Simulated catfish in a simulated river";

    private static JsonNode items(User user, String path) throws Exception {
        return user.get(path).json().get("items");
    }

    private static void manage(Visit visit, String scope) {
        visit.page.locator(scope + " .manage summary").first().click();
    }

    private static void rename(Visit visit, String scope, String name, String shownIn) {
        manage(visit, scope);
        visit.fill("New name", name);
        visit.press("Rename");
        visit.page
                .locator(shownIn)
                .filter(new Locator.FilterOptions().setHasText(name))
                .waitFor();
    }

    /** Gives what the page said of it first. */
    private static String remove(Visit visit, String scope, String kind) {
        manage(visit, scope);
        visit.press("Remove this " + kind);
        String question = visit.awaitQuestion();
        visit.look("remove-" + kind);
        visit.press("Move to the bin");
        visit.page.waitForURL("**/bin");
        return question;
    }

    private static void doubleClick(Visit visit, String button) {
        visit.page
                .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .dblclick(new Locator.DblclickOptions().setDelay(80));
    }

    @Test
    void anUploadIsPreviewedAndCanBeUndone(Platform platform) throws Exception {
        User user = platform.newUser();
        JsonNode run = user.submitAndWait(Forms.firstEdition());
        try (Visit visit = Visit.of(user)) {
            visit.open("/gauges/SIMULATED-1/data");
            visit.attach("Daily discharge", "bare.csv", "date,flow\n2000-07-01,1\n");
            visit.press("Upload");
            assertThat(visit.awaitMistake("Unit")).endsWith("Give cfs or cms under \u201cUnit\u201d.");
            visit.attach(
                    "Daily discharge",
                    "wrong.csv",
                    "date,cms\n2000-07-01,1053.1\n" + Forms.days("2020-07-01", "2021-07-01", 150));
            visit.press("Upload");
            assertThat(visit.awaitQuestion())
                    .contains(
                            "365 days would be added, 1 changed",
                            "2000-07-01, from 53.1",
                            "(discharge, in cms)",
                            STUDY);
            visit.look("upload-preview");
            visit.press("Cancel");
            assertThat(items(user, "/gauges/SIMULATED-1/revisions")).hasSize(1);

            visit.press("Upload");
            visit.press("Store these days");
            visit.awaitText("365 added");
            user.awaitRerun(run, 2);
            visit.follow("the latest revisions");
            rename(visit, "tbody", "Wrong river", "tbody strong");
            assertThat(remove(visit, "tbody", "upload")).contains("Wrong river, revision 2 of SIMULATED-1", STUDY);
            assertThat(user.result(user.awaitRerun(run, 3)).get("scenarios"))
                    .isEqualTo(user.result(run).get("scenarios"));

            visit.press("Restore");
            visit.awaitText("Revision 2 was restored");
            visit.look("gauge-revisions");
        }
    }

    @Test
    void everyKindOfThingIsRenamedRemovedAndPurged(Platform platform) throws Exception {
        User user = platform.newUser().as("admin");
        JsonNode run = user.result(user.submitAndWait(Forms.firstEdition())).get("run");
        String survey = run.get("survey_id").asText();
        String fit = user.post("/analyses/fit-catch-curve/fits", Map.of(), Map.of("fit_name", "z", "survey_id", survey))
                .json()
                .get("id")
                .asText();
        user.call("POST", "/studies/" + run.get("study_id").asText() + "/pin").json();
        user.post("/surveys", Map.of("file", "age\n1\n"), Map.of("name", "Fish of " + STUDY))
                .json();
        try (Visit visit = Visit.of(user)) {
            visit.open("/gauges/SIMULATED-1");
            rename(visit, "main", "<b>Below the dam</b>", "h1");
            assertThat(remove(visit, "main", "gauge")).contains(STUDY, "keep their results");

            visit.open("/surveys/" + survey);
            rename(visit, "main", "Spring fish", "h1");
            assertThat(remove(visit, "main", "survey")).contains(STUDY, "\"z\"");

            visit.open("/workbench/fits/" + fit);
            visit.awaitText("Its survey has a newer version");
            rename(visit, "main", "Mortality", "h1");
            assertThat(remove(visit, "main", "fit")).contains("Nothing else depends on it");

            visit.open("/runs/" + run.get("id").asText());
            rename(visit, "main", "Catfish 2020", "h1");
            remove(visit, "main", "study");
            visit.follow("Catfish 2020");
            assertThat(visit.awaitText("This study is in")).contains("What each scenario does");
            visit.look("run-in-bin");

            visit.follow("Bin");
            visit.page.locator(".danger").last().click();
            visit.press("Yes, delete it for good");
            visit.awaitText("First remove and purge study \"Catfish 2020\"");
            visit.look("bin");
            for (int left = 3; left >= 0; left--) {
                visit.press("Delete for good");
                visit.press("Yes, delete it for good");
                int rows = left;
                visit.page.waitForFunction(
                        "rows => document.readyState === 'complete' && document.querySelectorAll('tbody tr').length === rows",
                        rows);
            }
            visit.awaitText("The bin is empty");
        }
    }

    @Test
    void anImportAsksBeforeItReplacesAStudyOrChangesAGauge(Platform platform) throws Exception {
        User user = platform.newUser();
        Map<String, String> files = Forms.firstEdition();
        JsonNode run = user.submitAndWait(files);
        try (Visit visit = Visit.of(user)) {
            visit.follow("Import a study file");
            visit.attach("Study file", "study.yaml", files.get("study"));
            visit.attach("Flow file", "flow.csv", files.get("flow").replace("2000-07-01,53.1", "2000-07-01,5310"));
            visit.attach("Fish file", "fish.csv", files.get("fish"));
            visit.press("Import and run");
            assertThat(visit.awaitQuestion()).contains("already has a study named", "at version 1");
            visit.press("Save as version 2");
            assertThat(visit.awaitText("would be laid over"))
                    .contains("0 days would be added, 1 changed", "These studies use the gauge");
            visit.look("import-preview");
            assertThat(user.runsBeside(run)).hasSize(1);
            assertThat(items(user, "/gauges/SIMULATED-1/revisions")).hasSize(1);

            visit.press("Store these days");
            visit.awaitText("on version 2 of the study");
        }
    }

    @Test
    void savingAStudyAsksBeforeItChangesOrSwapsASurveyThatOthersUse(Platform platform) throws Exception {
        User user = platform.newUser();
        Map<String, String> files = Forms.firstEdition();
        String survey =
                user.result(user.submitAndWait(files)).at("/run/survey_id").asText();
        Map<String, String> other = Forms.firstEdition(STUDY, "Other", "file: fish.csv", "survey: Fish of " + STUDY);
        other.remove("fish");
        JsonNode run = user.submitAndWait(other);
        try (Visit visit = Visit.of(user)) {
            visit.follow("Import a study file");
            visit.attach("Study file", "study.yaml", files.get("study"));
            visit.attach("Flow file", "flow.csv", files.get("flow"));
            visit.attach("Fish file", "fish.csv", files.get("fish") + "3,400\n");
            visit.press("Import and run");
            visit.press("Save as version 2");
            visit.awaitText("already has a survey named");

            user.call("DELETE", "/surveys/" + survey).json();
            user.post("/surveys", Map.of("file", files.get("fish")), Map.of("name", "Fish of " + STUDY))
                    .json();
            visit.open("/runs/" + run.get("id").asText());
            visit.follow("Edit");
            visit.press("Save and run");
            assertThat(visit.awaitQuestion()).contains("which is in the bin", "restore it first");
        }
        assertThat(user.runsBeside(run)).hasSize(1);
    }

    @Test
    void aDoubleClickMakesOneRunAndOneKey(Platform platform) throws Exception {
        User user = platform.newUser().as("admin");
        JsonNode run = user.submitAndWait(Forms.coosa(256));
        try (Visit visit = Visit.of(user)) {
            visit.open("/runs/" + run.get("id").asText());
            doubleClick(visit, "Run again");
            visit.awaitText("Run 2");

            visit.open("/admin/keys");
            visit.fill("Key's name", "nightly");
            doubleClick(visit, "Make the key");
            visit.awaitText("cannot be shown again");
            visit.page.reload();
            assertThat(visit.page.content()).doesNotContain("twk_");
            visit.press("Make the key");
            assertThat(visit.awaitQuestion()).contains("already has 1 key named \"nightly\"");
        }
        assertThat(user.runsBeside(run)).hasSize(2);
        assertThat(items(user, "/keys")).hasSize(1);
    }

    @Test
    void backTheUnitsAndAnExpiredSignInKeepWhatWasTypedAndShown(Platform platform) throws Exception {
        User user = platform.newUser();
        user.upload(Forms.days("2000-10-01", "2003-10-01", 28.316846592));
        try (Visit visit = Visit.of(user)) {
            visit.follow("New study");
            visit.fill("Study's name", "Half done", "Gauge", "SIMULATED-1", "Metric's name", "flow");
            visit.addRow("Add a metric");
            visit.fill("Metric's name", "high", "Measure", "days_above", "Threshold (m\u00b3/s)", "20");
            visit.press("Preview the metrics");
            visit.awaitText("flow (m3/s)");

            visit.follow("Surveys");
            visit.field("Fish table").waitFor();
            user.post("/surveys", Map.of("file", "age\n1\n"), Map.of("name", "Added meanwhile"))
                    .json();
            visit.page.goBack();
            visit.awaitCharts();
            visit.fill("Survey", "Added meanwhile");
            assertThat(visit.field("Threshold (m\u00b3/s)").inputValue()).isEqualTo("20");

            visit.press("US");
            assertThat(visit.awaitText("flow (cfs)")).contains("1,000");
            assertThat(visit.field("Threshold (cfs)").inputValue()).isEqualTo("20 m\u00b3/s");

            List<Cookie> session = visit.page.context().cookies();
            visit.page.context().clearCookies();
            visit.press("Preview the metrics");
            visit.page.locator("#signed-out").waitFor();
            visit.press("Metric");
            visit.page.locator("[data-save=csv]").first().click();
            assertThat(visit.awaitText("flow (cfs)")).isNotEmpty();
            visit.look("signed-out");

            visit.page.reload();
            visit.awaitText("paste a token");
            visit.page.context().addCookies(session);
            visit.page.reload();
            assertThat(visit.field("Study's name").inputValue()).isEqualTo("Half done");
            visit.excuseSignedOut();

            visit.follow("Studies");
            visit.follow("New study");
            assertThat(visit.field("Study's name").inputValue()).isEmpty();

            visit.open("/workbench/fit-catch-curve");
            visit.attach("Or attach a file", "catch.csv", "age,count\n1,80\n2,40\n3,20\n4,10\n");
            visit.page.getByText("Keep the result").click();
            visit.fill("Save as", "halving");
            visit.press("Analyze");
            visit.awaitText("Saved as");
            visit.press("Metric");
            visit.page.locator("[data-units=si]").waitFor();
            visit.page.waitForCondition(
                    () -> !visit.page.locator("#result").innerText().contains("Saved as"));
            assertThat(visit.awaitText("Annual survival")).contains("0.693");
        }
        assertThat(items(user, "/fits").findValuesAsText("version")).containsExactly("1");
    }
}

package io.tailwater.gateway.web.workbench;

import io.quarkus.qute.TemplateInstance;
import io.tailwater.contracts.AnalysisResult;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.contracts.SurveyView;
import io.tailwater.demography.SurveyCheck;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.display.Exhibit;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.gateway.relay.WorkbenchClient;
import io.tailwater.gateway.web.shell.Field;
import io.tailwater.gateway.web.shell.Figures;
import io.tailwater.gateway.web.shell.Mistake;
import io.tailwater.gateway.web.shell.Pages;
import io.tailwater.gateway.web.shell.Visitor;
import io.tailwater.kit.web.AnalysisNames;
import io.tailwater.kit.web.Names;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.report.Json;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Findings;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The pages of fish surveys. Nothing is stored until the user has seen how the file is read. */
@Path("/surveys")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class SurveyPages {
    record Surveys(List<SurveyView> surveys, Field file) implements TemplateInstance {}

    record Preview(List<Field> fields, Figures figures, List<String> warnings) implements TemplateInstance {}

    record Survey(
            SurveyView survey,
            Figures figures,
            List<String> warnings,
            Map<String, List<Analysis>> topics,
            List<SurveyView> versions)
            implements TemplateInstance {}

    private final DemographyClient demography;
    private final WorkbenchClient workbench;
    private final SurveyChecks checks;
    private final Visitor visitor;

    SurveyPages(
            @RestClient DemographyClient demography,
            @RestClient WorkbenchClient workbench,
            SurveyChecks checks,
            Visitor visitor) {
        this.demography = demography;
        this.workbench = workbench;
        this.checks = checks;
        this.visitor = visitor;
    }

    @GET
    public Response list() {
        return Pages.show(
                new Surveys(
                        Pages.all(demography::surveys),
                        Field.of(
                                "file",
                                "file",
                                "Fish table",
                                "Drop or choose a CSV, TSV or Excel file: a row for each fish, or for each age with a count.")));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public Response preview(MultipartFormDataInput form) {
        PostedAnalysis posted = new PostedAnalysis(AnalysisNames.required(SurveyChecks.ANALYSIS), form);
        String fileName = posted.file().name();
        AnalysisResult result = posted.send(call -> workbench.run(SurveyChecks.ANALYSIS, call));
        SurveyCheck check = Json.read(result.json(), SurveyCheck.class);
        List<Field> fields = new ArrayList<>();
        String name = posted.other("name");
        fields.add(Field.text("name", "Name", "An existing name makes a new version, and reruns its studies.")
                .holding(name.isEmpty() ? fileName.replaceFirst("(?<=.)\\.\\w+$", "") : name)
                .needed());
        SurveyUpload.DEFAULTS.forEach(setting -> fields.add(confirming(setting.description(), check, posted)));
        return Pages.show(new Preview(
                fields, visitor.figures(result.display().exhibits()), WorkbenchPages.warnings(result.display())));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public Response save(MultipartFormDataInput form) {
        PostedAnalysis posted = new PostedAnalysis(AnalysisNames.required(SurveyChecks.ANALYSIS), form);
        String name = Mistake.at("name", () -> Names.checked("survey", posted.other("name")));
        Map<String, String> defaults = new TreeMap<>();
        posted.options().forEach((option, texts) -> defaults.put(option, texts.get(0)));
        // Only a count has to be ruled out. Any other column that is not there is best reported by the analysis that
        // needs it.
        defaults.entrySet()
                .removeIf(each -> each.getValue().equals(SurveyColumns.NONE)
                        && !each.getKey().equals(Settings.COUNT.name()));
        SurveyView saved =
                posted.send(call -> demography.uploadSurvey(new SurveyUpload(name, posted.file(), defaults)));
        return Pages.open("/surveys/" + saved.id());
    }

    @GET
    @Path("{id}")
    public Response survey(UUID id) {
        SurveyView survey = demography.survey(id);
        List<Exhibit> exhibits = List.of();
        List<String> warnings;
        try {
            Findings.Display display = checks.run(id).display();
            exhibits = display.exhibits();
            warnings = WorkbenchPages.warnings(display);
        } catch (ProblemException problem) {
            warnings = List.of(String.valueOf(problem.getMessage()));
        }
        return Pages.show(new Survey(
                survey,
                visitor.figures(exhibits),
                warnings,
                WorkbenchPages.byTopic(AnalysisFields::takesSurvey),
                Pages.all((offset, limit) -> demography.surveyVersions(id, offset, limit))));
    }

    @GET
    @Path("{id}/file")
    public Response download(UUID id) {
        return Transfers.download(demography.surveyFile(id));
    }

    private static Field confirming(Setting.Description setting, SurveyCheck check, PostedAnalysis posted) {
        String name = setting.name();
        String label = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).replace('-', ' ');
        if (setting.kind() == Setting.Kind.CHOICE) {
            return Field.select(
                            name,
                            label,
                            "",
                            setting.choices().stream().map(Field.Choice::of).toList())
                    .orNone("The heading's, or " + setting.choices().get(0))
                    .holding(posted.options().getOrDefault(name, List.of()));
        }
        List<Field.Choice> choices = new ArrayList<>(List.of(new Field.Choice(
                SurveyColumns.NONE, name.equals(Settings.COUNT.name()) ? "None: a row is one fish" : "None")));
        check.headings().forEach(heading -> choices.add(Field.Choice.of(heading)));
        return Field.select(name, label + " column", "", choices)
                .holding(check.columns().getOrDefault(name, SurveyColumns.NONE));
    }
}

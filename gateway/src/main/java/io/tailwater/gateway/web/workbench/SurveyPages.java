package io.tailwater.gateway.web.workbench;

import io.quarkus.qute.TemplateInstance;
import io.tailwater.Wording;
import io.tailwater.contracts.AnalysisResult;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.contracts.SurveyView;
import io.tailwater.demography.SurveyCheck;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.display.Exhibit;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.SurveyPreviewClient;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.gateway.web.shell.Field;
import io.tailwater.gateway.web.shell.Figures;
import io.tailwater.gateway.web.shell.Mistake;
import io.tailwater.gateway.web.shell.Pages;
import io.tailwater.gateway.web.shell.Questions;
import io.tailwater.gateway.web.shell.Visitor;
import io.tailwater.kit.web.AnalysisNames;
import io.tailwater.kit.web.Names;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.report.Json;
import io.tailwater.table.SourceFile;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The pages of fish surveys. Nothing is stored until the user has seen how the file is read. */
@Path("/surveys")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class SurveyPages {
    record Surveys(List<SurveyView> surveys, Field file) implements TemplateInstance {}

    /** With a {@code refusal} it has only the choice of a sheet. */
    record Preview(
            @Nullable Field sheet,
            String refusal,
            @Nullable Field name,
            List<Field> fields,
            List<String> carriedOver,
            Figures figures,
            List<String> warnings)
            implements TemplateInstance {}

    record Survey(
            SurveyView survey,
            Figures figures,
            List<String> warnings,
            boolean isSeries,
            Map<String, List<Analysis>> topics,
            List<SurveyView> versions)
            implements TemplateInstance {}

    private final DemographyClient demography;
    private final SurveyPreviewClient previews;
    private final SurveyChecks checks;
    private final Questions questions;
    private final Visitor visitor;

    SurveyPages(
            @RestClient DemographyClient demography,
            @RestClient SurveyPreviewClient previews,
            SurveyChecks checks,
            Questions questions,
            Visitor visitor) {
        this.demography = demography;
        this.previews = previews;
        this.checks = checks;
        this.questions = questions;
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
                                "Drop or choose a CSV, TSV or Excel file: a row for each fish, for each age with a count, or for each year of a monitoring series.")));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public Response preview(MultipartFormDataInput form) {
        PostedAnalysis posted = posted(form);
        Field sheet = checks.sheets(posted).orElse(null);
        try {
            SurveyDraft draft = draft(posted);
            return Pages.show(new Preview(
                    sheet,
                    "",
                    draft.nameField(),
                    draft.fields(),
                    draft.carriedOver(),
                    visitor.figures(draft.display().exhibits()),
                    SurveyDraft.WORDS.warnings(draft.display())));
        } catch (Mistake mistake) {
            if (sheet == null || !mistake.field().equals(Settings.FILE.name())) {
                throw mistake;
            }
            // Another sheet may hold the fish, so the choice stays in view.
            return Pages.show(new Preview(
                    sheet,
                    String.valueOf(mistake.getMessage()),
                    null,
                    List.of(),
                    List.of(),
                    visitor.figures(List.of()),
                    List.of()));
        }
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public Response save(MultipartFormDataInput form) {
        PostedAnalysis posted = posted(form);
        Mistake.at("name", () -> Names.checked("survey", posted.text("name")));
        SurveyDraft draft = draft(posted);
        if (draft.earlier() != null && draft.replaces()) {
            questions.askToReplace("survey", draft.name(), draft.earlier().version());
        }
        return Pages.open("/surveys/" + demography.uploadSurvey(draft.upload()).id());
    }

    @GET
    @Path("{id}")
    public Response survey(UUID id) {
        SurveyView survey = demography.survey(id);
        List<Exhibit> exhibits = List.of();
        List<String> warnings;
        boolean isSeries = false;
        try {
            AnalysisResult result = checks.run(id);
            isSeries = Json.read(result.json(), SurveyCheck.class).year() != null;
            Findings.Display display = result.display();
            exhibits = display.exhibits();
            warnings = SurveyDraft.WORDS.warnings(display);
        } catch (ProblemException problem) {
            warnings = List.of(SurveyDraft.WORDS.of(String.valueOf(problem.getMessage())));
        }
        return Pages.show(new Survey(
                survey,
                visitor.figures(exhibits),
                warnings,
                isSeries,
                WorkbenchPages.byTopic(AnalysisFields::takesSurvey),
                Pages.all((offset, limit) -> demography.surveyVersions(id, offset, limit))));
    }

    /** Undoes the versions after this one, by storing its file as the next. They stay, for the runs that were made from them. */
    @POST
    @Path("{id}/reinstate")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public Response reinstate(UUID id) {
        SurveyView survey = demography.survey(id);
        SurveyView latest = demography.surveyVersions(id, null, "1").items().get(0);
        questions.ask(
                "The file of version " + survey.version() + " would take the place of version " + latest.version()
                        + ".",
                List.of("The studies that use " + Wording.quote(survey.name())
                        + " are rerun on it. No version is deleted."),
                "Save as version " + (latest.version() + 1));
        SurveyUpload again = new SurveyUpload(survey.name(), demography.surveyFile(id), survey.defaults());
        return Pages.open("/surveys/" + demography.uploadSurvey(again).id());
    }

    @GET
    @Path("{id}/file")
    public Response download(UUID id) {
        return Transfers.download(demography.surveyFile(id).whole());
    }

    private PostedAnalysis posted(MultipartFormDataInput form) {
        return new PostedAnalysis(AnalysisNames.required(SurveyChecks.ANALYSIS), form, visitor.usUnits());
    }

    /** The page sends only the columns and units that the user changed. The others follow the name, or else the file. */
    private SurveyDraft draft(PostedAnalysis posted) {
        SourceFile file = posted.file().orElseThrow(() -> new Mistake(Settings.FILE.name(), "Choose a file."));
        String name = posted.text("name").isEmpty() ? SurveyUpload.usualNameOf(file) : posted.text("name");
        Optional<SurveyView> earlier = Pages.all(demography::surveys).stream()
                .filter(survey -> survey.name().equals(name))
                .findFirst();
        Map<String, String> given = new TreeMap<>();
        SurveyUpload.DEFAULTS.stream()
                .map(Setting::name)
                .filter(option -> !posted.text(option).isEmpty())
                .forEach(option -> given.put(option, posted.text(option)));
        Map<String, String> chosen = new TreeMap<>(Mistake.locate(
                message -> new Mistake(Settings.FILE.name(), SurveyDraft.WORDS.of(message)),
                () -> previews.defaults(new SurveyUpload(name, file, given))));
        for (Setting<?> setting : SurveyUpload.DEFAULTS) {
            // An upload keeps what it does not give, so a value that the user cleared must be overruled.
            if (posted.wasSent(setting.name()) && !given.containsKey(setting.name())) {
                chosen.computeIfPresent(
                        setting.name(),
                        (option, kept) -> setting.description().choices().stream()
                                .findFirst()
                                .orElse(SurveyColumns.NONE));
            }
        }
        AnalysisResult result = Mistake.locate(
                message -> new Mistake(given.isEmpty() ? Settings.FILE.name() : "", SurveyDraft.WORDS.of(message)),
                () -> checks.run(file, chosen));
        return new SurveyDraft(
                name,
                file,
                earlier.orElse(null),
                chosen,
                Json.read(result.json(), SurveyCheck.class),
                result.display());
    }
}

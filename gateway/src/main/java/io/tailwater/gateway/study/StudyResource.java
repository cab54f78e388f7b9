package io.tailwater.gateway.study;

import io.tailwater.contracts.ForecastView;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.RunView;
import io.tailwater.contracts.StudyView;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.ForecastClient;
import io.tailwater.gateway.relay.Idempotency;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.gateway.run.Dispatcher;
import io.tailwater.gateway.run.Runs;
import io.tailwater.gateway.storage.Quota;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.Paging;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.SourceFile;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The public routes of studies. */
@Path("/api/v1/studies")
@Tag(name = "Studies")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class StudyResource {
    private final Caller caller;
    private final StudyIntake intake;
    private final DemographyClient demography;
    private final ForecastClient forecasts;
    private final Dispatcher dispatcher;
    private final Runs runs;
    private final Idempotency idempotency;
    private final Quota quota;

    StudyResource(
            Caller caller,
            StudyIntake intake,
            @RestClient DemographyClient demography,
            @RestClient ForecastClient forecasts,
            Dispatcher dispatcher,
            Runs runs,
            Idempotency idempotency,
            Quota quota) {
        this.caller = caller;
        this.intake = intake;
        this.demography = demography;
        this.forecasts = forecasts;
        this.dispatcher = dispatcher;
        this.runs = runs;
        this.idempotency = idempotency;
        this.quota = quota;
    }

    @GET
    @Operation(summary = "List your agency's studies, by name")
    public Page<StudyView> listStudies(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return demography.list(offset, limit);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(
            summary = "Submit a study with its files, and start a run",
            description = "A name that exists gets a new version. Scenario, replicates and seed apply to this run only."
                    + " Requests with the same header Idempotency-Key make one run.")
    @APIResponse(
            responseCode = "202",
            description = "The run, which has started",
            content = @Content(schema = @Schema(implementation = RunView.class)))
    public RestResponse<RunView> submitStudy(
            @RestForm @Nullable FileUpload study,
            @RestForm @Nullable FileUpload flow,
            @RestForm @Nullable FileUpload fish,
            @RestForm List<FileUpload> attachment,
            @RestForm @Nullable String scenario,
            @RestForm @Nullable String replicates,
            @RestForm @Nullable String seed) {
        SourceFile file = Transfers.required("study", study);
        List<SourceFile> attached = attachment.stream()
                .flatMap(part -> Transfers.optional(part).stream())
                .toList();
        StudyFiles files = new StudyFiles(
                Transfers.optional(flow).orElse(null),
                Transfers.optional(fish).orElse(null),
                StudyIntake.byPath(Study.read(file), attached));
        RunOptions options = RunOptions.parse(scenario, replicates, seed);
        return start(List.of(file, files, options), () -> intake.submit(file, files, options));
    }

    /** Submits a study that has no further files. */
    public RestResponse<RunView> submitStudy(
            @Nullable FileUpload study,
            @Nullable FileUpload flow,
            @Nullable FileUpload fish,
            @Nullable String scenario,
            @Nullable String replicates,
            @Nullable String seed) {
        return submitStudy(study, flow, fish, List.of(), scenario, replicates, seed);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Show a study")
    public StudyView getStudy(UUID id) {
        return demography.get(id);
    }

    @GET
    @Path("{id}/file")
    @Operation(summary = "Download the study file of a version, or of the latest")
    public Response downloadStudy(UUID id, @RestQuery @Nullable String version) {
        return Transfers.download(demography.studyFile(id, version));
    }

    @GET
    @Path("{id}/runs")
    @Operation(summary = "List a study's runs, newest first")
    public Page<RunView> listRuns(UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        Page<RunView> page = runs.ofStudy(caller.origin().agency(), id, Paging.of(offset, limit));
        if (page.items().isEmpty()) {
            // Fails as not found unless the study is this agency's.
            demography.get(id);
        }
        return page;
    }

    @GET
    @Path("{id}/forecasts")
    @Operation(
            summary = "List the forecasts that a study has made of its monitoring series, latest year first",
            description = "A forecast is never changed. It has a score once a fit of the study has had its survey.")
    public Page<ForecastView> listForecasts(
            UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return forecasts.list(id, offset, limit);
    }

    @POST
    @Path("{id}/runs")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Run a study's latest version on the latest data")
    @APIResponse(
            responseCode = "202",
            description = "The run, which has started",
            content = @Content(schema = @Schema(implementation = RunView.class)))
    public RestResponse<RunView> runStudy(
            UUID id,
            @RestQuery @Nullable String scenario,
            @RestQuery @Nullable String replicates,
            @RestQuery @Nullable String seed) {
        RunOptions options = RunOptions.parse(scenario, replicates, seed);
        return start(List.of(id, options), () -> demography.refit(id, options));
    }

    @POST
    @Path("{id}/pin")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Stop rerunning a study when its data changes")
    public StudyView pinStudy(UUID id) {
        return demography.pin(id);
    }

    @POST
    @Path("{id}/unpin")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Rerun a study on changes again, and on any that it missed")
    public StudyView unpinStudy(UUID id) {
        return demography.unpin(id);
    }

    /** The same fit also arrives by Kafka. Starting it here lets the reply name a run that already exists. */
    private RestResponse<RunView> start(Object request, Supplier<ModelFitted> fitting) {
        // A repeat must not upload its flow file again, over days that have been corrected since.
        boolean hasKey = idempotency.covers(request);
        List<ModelFitted> earlier = hasKey ? demography.earlier() : List.of();
        if (hasKey && earlier.isEmpty()) {
            quota.requireRoom();
        }
        if (earlier.isEmpty()) {
            runs.requireRoom(caller.origin().agency());
        }
        ModelFitted fit = earlier.isEmpty() ? fitting.get() : earlier.get(0);
        RunView run = dispatcher.start(caller.origin(), fit);
        return RestResponse.ResponseBuilder.create(RestResponse.Status.ACCEPTED, run)
                .header("Location", "/api/v1/runs/" + run.id())
                .build();
    }
}

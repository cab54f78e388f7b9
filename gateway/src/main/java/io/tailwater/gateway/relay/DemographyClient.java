package io.tailwater.gateway.relay;

import io.tailwater.contracts.AuditView;
import io.tailwater.contracts.FitInputs;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.StudyTrial;
import io.tailwater.contracts.StudyView;
import io.tailwater.contracts.SurveyUpload;
import io.tailwater.contracts.SurveyView;
import io.tailwater.study.RunOptions;
import io.tailwater.table.SourceFile;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Calls demography-service as the user. */
@RegisterRestClient(configKey = "demography")
@RegisterClientHeaders(CallerHeaders.class)
@RegisterProvider(ProblemRelay.class)
public interface DemographyClient {
    @GET
    @Path("/studies")
    Page<StudyView> list(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit);

    @GET
    @Path("/studies/{id}")
    StudyView get(UUID id);

    @GET
    @Path("/studies/{id}/file")
    SourceFile studyFile(UUID id, @RestQuery @Nullable String version);

    @GET
    @Path("/surveys/{id}/file")
    SourceFile surveyFile(UUID id);

    @POST
    @Path("/studies/check")
    void check(StudyTrial trial);

    @POST
    @Path("/studies")
    ModelFitted submit(StudySubmission submission);

    @POST
    @Path("/studies/{id}/fits")
    ModelFitted refit(UUID id, RunOptions options);

    @POST
    @Path("/studies/{id}/pin")
    StudyView pin(UUID id);

    @POST
    @Path("/studies/{id}/unpin")
    StudyView unpin(UUID id);

    @GET
    @Path("/runs/{id}/inputs")
    FitInputs runInputs(UUID id);

    @GET
    @Path("/surveys")
    Page<SurveyView> surveys(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit);

    @GET
    @Path("/surveys/{id}")
    SurveyView survey(UUID id);

    @GET
    @Path("/surveys/{id}/versions")
    Page<SurveyView> surveyVersions(UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit);

    @POST
    @Path("/surveys")
    SurveyView uploadSurvey(SurveyUpload upload);

    /** The fit of an earlier request with the same idempotency key, if there was one. */
    @GET
    @Path("/studies/earlier")
    List<ModelFitted> earlier();

    @GET
    @Path("/audit")
    List<AuditView> audit(@RestQuery String before, @RestQuery int count);
}

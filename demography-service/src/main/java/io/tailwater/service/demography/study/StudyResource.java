package io.tailwater.service.demography.study;

import io.tailwater.WholeNumber;
import io.tailwater.contracts.ForecastView;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.Roles;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.StudyTrial;
import io.tailwater.contracts.StudyView;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.Paging;
import io.tailwater.service.demography.forecast.Forecasts;
import io.tailwater.service.demography.load.HeavyRequests;
import io.tailwater.study.RunOptions;
import io.tailwater.table.SourceFile;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The study routes that the gateway calls. */
@Path("/studies")
@RolesAllowed({Roles.VIEWER, Roles.ANALYST, Roles.ADMIN})
public class StudyResource {
    private final Caller caller;
    private final Studies studies;
    private final AttachmentStore attachments;
    private final SeriesTables series;
    private final Forecasts forecasts;
    private final Fitting fitting;
    private final Rerunning rerunning;
    private final HeavyRequests heavy;
    private final Submissions submissions;
    private final HttpHeaders headers;

    StudyResource(
            Caller caller,
            Studies studies,
            AttachmentStore attachments,
            SeriesTables series,
            Forecasts forecasts,
            Fitting fitting,
            Rerunning rerunning,
            HeavyRequests heavy,
            Submissions submissions,
            HttpHeaders headers) {
        this.caller = caller;
        this.studies = studies;
        this.attachments = attachments;
        this.series = series;
        this.forecasts = forecasts;
        this.fitting = fitting;
        this.rerunning = rerunning;
        this.heavy = heavy;
        this.submissions = submissions;
        this.headers = headers;
    }

    @GET
    public Page<StudyView> list(@RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        return studies.page(caller.origin().agency(), Paging.of(offset, limit));
    }

    @GET
    @Path("{id}")
    public StudyView get(UUID id) {
        return studies.required(caller.origin().agency(), id).inUse().view();
    }

    @GET
    @Path("{id}/file")
    public SourceFile file(UUID id, @RestQuery @Nullable String version) {
        StoredStudy study = studies.required(caller.origin().agency(), id);
        return studies.file(
                study,
                WholeNumber.parse("version", version, 1, study.version)
                        .map(Long::intValue)
                        .orElse(study.version));
    }

    /** The further files that were sent with the latest version, by their paths. That of a series is its survey's newest. */
    @GET
    @Path("{id}/attachments")
    public Map<String, SourceFile> attachments(UUID id) {
        StoredStudy study = studies.required(caller.origin().agency(), id);
        return series.newest(study, new Attachments(attachments.sentWith(study, study.version), Map.of(), Map.of()))
                .files();
    }

    @GET
    @Path("{id}/forecasts")
    public Page<ForecastView> forecasts(
            UUID id, @RestQuery @Nullable String offset, @RestQuery @Nullable String limit) {
        StoredStudy study = studies.required(caller.origin().agency(), id);
        return forecasts.page(study.agency, study.id, Paging.of(offset, limit));
    }

    @POST
    @Path("check")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public void check(StudyTrial trial) {
        heavy.inTurn(caller.origin(), () -> {
            fitting.check(caller.origin(), trial);
            return trial;
        });
    }

    @POST
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public ModelFitted submit(StudySubmission submission) {
        return once(() -> fitting.submit(caller.origin(), submission));
    }

    @POST
    @Path("{id}/fits")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public ModelFitted refit(UUID id, RunOptions options) {
        return once(() -> fitting.refit(caller.origin(), id, options));
    }

    @POST
    @Path("{id}/pin")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public StudyView pin(UUID id) {
        return rerunning.pin(caller.origin(), id, true);
    }

    @POST
    @Path("{id}/unpin")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public StudyView unpin(UUID id) {
        return rerunning.pin(caller.origin(), id, false);
    }

    /** The fit of an earlier request with this one's idempotency key, in a list that is empty if there was none. */
    @GET
    @Path("earlier")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    public List<ModelFitted> earlier() {
        return submissions.earlier(caller.origin(), headers).stream().toList();
    }

    private ModelFitted once(Supplier<ModelFitted> fit) {
        return heavy.inTurn(caller.origin(), () -> submissions.once(caller.origin(), headers, fit));
    }
}

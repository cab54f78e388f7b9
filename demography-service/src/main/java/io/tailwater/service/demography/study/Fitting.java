package io.tailwater.service.demography.study;

import io.micrometer.core.instrument.MeterRegistry;
import io.tailwater.InputException;
import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.StudyTrial;
import io.tailwater.contracts.Topics;
import io.tailwater.contracts.Trigger;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.messaging.Outbox;
import io.tailwater.kit.store.Locks;
import io.tailwater.report.Json;
import io.tailwater.service.demography.flow.FlowMetrics;
import io.tailwater.service.demography.survey.Surveys;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyData;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Fits studies on what is stored, and announces each fit.
 *
 * <p>A submission holds its gauge's lock from before it reads the metrics until it commits, and a gauge update takes
 * the same lock to list the gauge's studies. So an update either is in the metrics or finds the study: none is missed.
 */
@ApplicationScoped
class Fitting {
    private static final Logger LOG = Logger.getLogger(Fitting.class);
    private static final String GAUGE_LOCK = "studies of gauge";
    private static final String STUDY_LOCK = "study";

    private final Studies studies;
    private final Surveys surveys;
    private final FlowMetrics flowMetrics;
    private final Locks locks;
    private final Outbox outbox;
    private final MeterRegistry meters;

    Fitting(
            Studies studies,
            Surveys surveys,
            FlowMetrics flowMetrics,
            Locks locks,
            Outbox outbox,
            MeterRegistry meters) {
        this.studies = studies;
        this.surveys = surveys;
        this.flowMetrics = flowMetrics;
        this.locks = locks;
        this.outbox = outbox;
        this.meters = meters;
    }

    /** Fails as submitting would once the flow file is uploaded, and stores nothing. */
    void check(Origin origin, StudyTrial trial) {
        StudySubmission submission = trial.submission();
        Study study = Study.read(submission.study());
        Optional<GaugeMetrics> flows = flows(origin, study, Optional.ofNullable(submission.gauge()), trial.discharge());
        study.fit(data(flows, submission.fish(), List.of()), submission.options());
    }

    /** Stores a new version and its fit. The study's flow file must have been uploaded to its gauge. */
    @Transactional
    ModelFitted submit(Origin origin, StudySubmission submission) {
        Study study = Study.read(submission.study());
        Optional<GaugeId> gauge = Optional.ofNullable(submission.gauge());
        gauge.ifPresent(id -> locks.take(GAUGE_LOCK, origin.agency(), id.value()));
        locks.take(STUDY_LOCK, origin.agency(), study.name());
        Optional<GaugeMetrics> flows = flows(origin, study, gauge, null);
        SourceFile fish = submission.fish();
        FittedStudy fitted = study.fit(data(flows, fish, submission.flowNotes()), submission.options());
        StoredStudy stored = studies.addVersion(
                origin.agency(),
                study.name(),
                submission.study(),
                submission.gauge(),
                fish == null ? null : surveys.keep(origin.agency(), fish));
        stored.flowsSha256 = digest(flows);
        return announce(origin, stored.nextFit(Trigger.MANUAL, flows, fitted, null));
    }

    /** Fits the latest version again, on the latest data. */
    @Transactional
    ModelFitted refit(Origin origin, UUID studyId, RunOptions options) {
        StoredStudy stored = lock(origin, studyId);
        Study study = Study.read(studies.file(stored, stored.version));
        Optional<GaugeMetrics> flows = flows(origin, study, stored.gaugeId(), null);
        FittedStudy fitted = study.fit(data(flows, fish(stored), List.of()), options);
        return announce(origin, stored.nextFit(Trigger.MANUAL, flows, fitted, null));
    }

    @Transactional
    List<UUID> studiesOf(Origin origin, GaugeId gauge) {
        locks.take(GAUGE_LOCK, origin.agency(), gauge.value());
        return studies.using(origin.agency(), gauge);
    }

    /** Refits the study unless its metrics are those it was last fitted on, which makes a repeated update harmless. */
    @Transactional
    void refitIfFlowsChanged(Origin origin, UUID studyId) {
        StoredStudy stored = lock(origin, studyId);
        Study study = Study.read(studies.file(stored, stored.version));
        Optional<GaugeMetrics> flows = flows(origin, study, stored.gaugeId(), null);
        String digest = digest(flows);
        if (Objects.equals(digest, stored.flowsSha256)) {
            return;
        }
        stored.flowsSha256 = digest;
        FittedStudy fitted = null;
        String failure = null;
        try {
            fitted = study.fit(data(flows, fish(stored), List.of()), RunOptions.NONE);
        } catch (InputException e) {
            failure = "The study cannot be fitted on the new discharge. " + e.getMessage();
        }
        announce(origin, stored.nextFit(Trigger.GAUGE_UPDATE, flows, fitted, failure));
    }

    private StoredStudy lock(Origin origin, UUID studyId) {
        StoredStudy stored = studies.required(origin.agency(), studyId);
        locks.take(STUDY_LOCK, origin.agency(), stored.name);
        studies.getEntityManager().refresh(stored);
        return stored;
    }

    private Optional<GaugeMetrics> flows(
            Origin origin, Study study, Optional<GaugeId> gauge, @Nullable DischargeUpload preview) {
        return study.flow().map(flow -> flowMetrics.of(origin, gauge.orElseThrow(), flow, preview));
    }

    private @Nullable SourceFile fish(StoredStudy stored) {
        return stored.surveyId == null ? null : surveys.file(stored.agency, stored.surveyId);
    }

    private ModelFitted announce(Origin origin, ModelFitted event) {
        Fit fit = new Fit();
        fit.id = event.run().id();
        fit.agency = origin.agency();
        fit.studyId = event.run().studyId();
        fit.studyVersion = event.run().studyVersion();
        fit.gaugeRevision = event.run().gaugeRevision();
        fit.document = Json.write(event);
        fit.createdAt = Instant.now();
        studies.getEntityManager().persist(fit);
        outbox.publish(origin, Topics.MODEL_FITTED, fit.studyId.toString(), event);
        meters.counter("tailwater.fits", "trigger", event.trigger().json()).increment();
        LOG.infof(
                "Study %s was fitted for run %s (%s)",
                fit.studyId, fit.id, event.trigger().json());
        return event;
    }

    private static StudyData data(Optional<GaugeMetrics> flows, @Nullable SourceFile fish, List<String> notes) {
        return new StudyData(flows.map(GaugeMetrics::table).orElse(null), null, fish, notes);
    }

    private static @Nullable String digest(Optional<GaugeMetrics> flows) {
        return flows.map(metrics -> metrics.table().sha256()).orElse(null);
    }
}

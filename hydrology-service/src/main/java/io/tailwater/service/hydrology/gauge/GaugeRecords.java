package io.tailwater.service.hydrology.gauge;

import io.micrometer.core.instrument.MeterRegistry;
import io.tailwater.WholeNumber;
import io.tailwater.contracts.DischargeUpload;
import io.tailwater.contracts.GaugeMetrics;
import io.tailwater.contracts.GaugeUpdated;
import io.tailwater.contracts.MetricsRequest;
import io.tailwater.contracts.Topics;
import io.tailwater.contracts.UploadReceipt;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.FlowSummary;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.hydrology.WaterYears;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.messaging.Outbox;
import io.tailwater.kit.store.Locks;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Adds uploads to gauges, and computes metrics from what is stored. */
@ApplicationScoped
@Transactional
class GaugeRecords {
    private static final Logger LOG = Logger.getLogger(GaugeRecords.class);

    private final Gauges gauges;
    private final DailyValues days;
    private final Locks locks;
    private final Outbox outbox;
    private final MeterRegistry meters;

    GaugeRecords(Gauges gauges, DailyValues days, Locks locks, Outbox outbox, MeterRegistry meters) {
        this.gauges = gauges;
        this.days = days;
        this.locks = locks;
        this.outbox = outbox;
        this.meters = meters;
    }

    /** Lays a file over the stored days. If that adds or changes any, they make a revision, and it is announced. */
    UploadReceipt upload(Origin origin, GaugeId id, DischargeUpload upload) {
        List<String> warnings = new ArrayList<>();
        DailyDischarge sent = DischargeReader.read(upload.file(), id, upload.unit(), warnings::add);
        locks.take("gauge record", origin.agency(), id.value());
        Gauge gauge = gauges.named(origin.agency(), id).orElseGet(() -> blank(origin, id));
        NavigableMap<LocalDate, Double> all = days.asOf(gauge, gauge.revision);
        int before = all.size();
        SortedMap<LocalDate, Double> different = sent.values();
        different.entrySet().removeIf(day -> day.getValue().equals(all.get(day.getKey())));
        all.putAll(different);
        int added = all.size() - before;
        FlowSummary file = sent.summary(null);
        if (!different.isEmpty()) {
            revise(gauge, all, upload.file(), added, different.size() - added);
            days.add(gauge, different);
            outbox.publish(origin, Topics.GAUGE_UPDATED, gauge.id.toString(), new GaugeUpdated(id, gauge.revision));
            meters.counter("tailwater.gauge.days.stored").increment(different.size());
            LOG.infof("Gauge %s is at revision %d, with %d days stored", id, gauge.revision, different.size());
        }
        return new UploadReceipt(
                id,
                gauge.revision,
                added,
                different.size() - added,
                file.daysWithValue() - different.size(),
                file.missingDays(),
                all.size(),
                warnings);
    }

    GaugeMetrics metrics(Origin origin, GaugeId id, MetricsRequest request) {
        DischargeUpload preview = request.preview();
        Gauge gauge = preview == null
                ? gauges.required(origin.agency(), id)
                : gauges.named(origin.agency(), id).orElseGet(() -> blank(origin, id));
        NavigableMap<LocalDate, Double> values = days.asOf(gauge, gauge.revision);

        if (preview != null) {
            values.putAll(DischargeReader.read(preview.file(), id, preview.unit(), note -> {})
                    .values());
        }
        WaterYears waterYears = new WaterYears(request.waterYearStart());
        return new GaugeMetrics(
                gauge.revision, MetricTable.of(DailyDischarge.of(values), waterYears, request.metrics()));
    }

    /** The days of a revision, or of the latest, as a file that reads back to the same bits. */
    String csv(Origin origin, GaugeId id, @Nullable String revision) {
        Gauge gauge = gauges.required(origin.agency(), id);
        int asOf = WholeNumber.parse("revision", revision, 1, gauge.revision)
                .map(Long::intValue)
                .orElse(gauge.revision);
        return days.asOf(gauge, asOf).entrySet().stream()
                .map(day -> day.getKey() + "," + day.getValue() + "\n")
                .collect(Collectors.joining("", "date,discharge_cms\n", ""));
    }

    private static Gauge blank(Origin origin, GaugeId id) {
        Gauge gauge = new Gauge();
        gauge.id = UUID.randomUUID();
        gauge.agency = origin.agency();
        gauge.site = id.value();
        return gauge;
    }

    private void revise(Gauge gauge, NavigableMap<LocalDate, Double> all, SourceFile file, int added, int changed) {
        gauge.revision++;
        gauge.firstDate = all.firstKey();
        gauge.lastDate = all.lastKey();
        gauge.daysWithValue = all.size();
        gauge.updatedAt = Instant.now();
        gauges.persist(gauge);
        GaugeRevision revision = new GaugeRevision();
        revision.id = UUID.randomUUID();
        revision.agency = gauge.agency;
        revision.gaugeId = gauge.id;
        revision.revision = gauge.revision;
        revision.fileName = file.name();
        revision.fileSha256 = file.sha256();
        revision.added = added;
        revision.changed = changed;
        revision.createdAt = gauge.updatedAt;
        gauges.getEntityManager().persist(revision);
    }
}

package io.tailwater.service.hydrology.gauge;

import io.tailwater.contracts.DaySource;
import io.tailwater.contracts.GaugeRevisionView;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One upload, poll, removal or restoring that changed an agency's days. */
@Entity
class GaugeRevision {
    @Id
    UUID id;

    String agency;
    UUID gaugeId;
    int revision;

    /** Null unless it is an upload, as is the digest. */
    @Nullable
    String fileName;

    @Nullable
    String fileSha256;

    @Nullable
    Integer usgsRevision;

    @Nullable
    String usgsSeries;

    int added;
    int changed;
    int removed;
    Instant createdAt;

    /** The one that a user gave it. */
    @Nullable
    String name;

    /** What a removal or a restoring did, in words. */
    @Nullable
    String change;

    /** The gauge's {@link Gauge#withdrawn} as of this revision. */
    List<Integer> withdrawn = List.of();

    /** Whether the gauge was followed as this was made. */
    boolean followed;

    /** Whether it is an upload whose days have been deleted for good. */
    boolean purged;

    /** Whether its file was screened for codes and for flows that are not plausible, as commit 6b658ba did not. */
    boolean screened;

    GaugeRevisionView view(Gauge gauge) {
        DaySource source = fileName == null && change == null ? DaySource.USGS : DaySource.UPLOAD;
        return new GaugeRevisionView(
                revision,
                source,
                fileName,
                usgsSeries,
                added,
                changed,
                removed,
                createdAt,
                name,
                change,
                gauge.withdrawn.contains(revision));
    }
}

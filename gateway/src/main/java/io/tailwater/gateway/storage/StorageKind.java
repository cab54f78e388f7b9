package io.tailwater.gateway.storage;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds by which storage is shown, each with its tables. */
enum StorageKind {
    DISCHARGE("Uploaded discharge and revisions", "gauge", "gauge_revision", "daily_discharge", "repeated_days"),
    FOLLOWED_GAUGES("Gauges with days from USGS", "usgs_day"),
    SURVEYS("Surveys", "survey"),
    FITS("Saved fits", "saved_fit", "saved_fit_file"),
    STUDIES("Study files", "study", "study_version"),
    ATTACHMENTS("Studies' attachments", "study_attachment"),
    RUNS("Runs and results", "fit", "submission", "forecast", "run", "run_document", "chunk_result"),
    OTHER("Audit log, keys and other records");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> tables;

    StorageKind(String label, String... tables) {
        this.label = label;
        this.tables = Set.of(tables);
    }

    /** A table that is not listed still counts, as {@link #OTHER}. */
    static StorageKind of(String table) {
        return Stream.of(values())
                .filter(kind -> kind.tables.contains(table))
                .findFirst()
                .orElse(OTHER);
    }

    StorageView.Part holding(long bytes) {
        return new StorageView.Part(name().toLowerCase(Locale.ROOT), label, bytes);
    }
}

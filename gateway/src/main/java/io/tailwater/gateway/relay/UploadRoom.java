package io.tailwater.gateway.relay;

import io.tailwater.InputException;
import io.tailwater.Limit;
import io.tailwater.Wording;
import io.tailwater.kit.access.Caller;
import io.tailwater.kit.web.ConcurrencyLimit;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Lets only a few requests hold large files in memory at a time. The others' files wait on disk. */
@RequestScoped
@io.quarkus.arc.Unremovable
class UploadRoom {
    private static final long LARGE_BYTES = 4 << 20;
    private static final ConcurrencyLimit LARGE_UPLOADS = new ConcurrencyLimit("uploads", 2, Duration.ofMinutes(2));

    private final Caller caller;
    private long bytes;
    private @Nullable String admittedAgency;

    UploadRoom(Caller caller) {
        this.caller = caller;
    }

    /** Call this before a file is read. */
    void admit(String name, long size) {
        long megabytes = Limit.UPLOAD_MB.value();
        if (size > megabytes << 20) {
            throw new InputException(Wording.printable(name) + ": the file is over the limit of " + megabytes
                    + " MB. Remove the columns or rows that the study does not need.");
        }
        bytes += size;
        if (bytes > LARGE_BYTES && admittedAgency == null) {
            String agency = caller.origin().agency();
            LARGE_UPLOADS.enter(agency);
            admittedAgency = agency;
        }
    }

    @jakarta.annotation.PreDestroy
    void leave() {
        if (admittedAgency != null) {
            LARGE_UPLOADS.leave(admittedAgency);
        }
    }
}

package io.tailwater.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One process of the platform. */
interface Part {
    String name();

    /** Starts the process, or starts it again after it died. */
    void start() throws IOException;

    /** Empty before the first start. */
    Optional<ProcessHandle> process();

    /** Asks the process to end, and does not wait. */
    default void requestStop() {
        process().ifPresent(ProcessHandle::destroy);
    }

    /** Where to look when it fails. */
    Path log();
}

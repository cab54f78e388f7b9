package io.tailwater;

import java.time.Duration;
import java.util.function.Supplier;

/** Stops a fit that takes too long. A thread cannot be stopped from outside, so the loops of fits ask as they go. */
public final class TimeLimit {
    private static final ThreadLocal<Long> DEADLINE_NANOS = new ThreadLocal<>();

    /** No {@link InputException}, which a bootstrap or a search would take for one model that does not fit. */
    private static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private TimeLimit() {}

    /** Does work on this thread, and ends it with an {@link InputException} if it is still fitting after the limit. */
    public static <T> T within(Duration limit, Supplier<T> work) {
        DEADLINE_NANOS.set(System.nanoTime() + limit.toNanos());
        try {
            return work.get();
        } catch (Exceeded e) {
            throw new InputException(
                    "The fit was stopped at the limit of " + Wording.count(limit.toSeconds(), "second")
                            + ". Ask for fewer models, groups or resamples, or run it with the tailwater command, which has no time limit.");
        } finally {
            DEADLINE_NANOS.remove();
        }
    }

    /** Does nothing unless this thread has a limit and is past it. */
    public static void check() {
        Long deadline = DEADLINE_NANOS.get();
        if (deadline != null && System.nanoTime() - deadline >= 0) {
            throw new Exceeded();
        }
    }
}

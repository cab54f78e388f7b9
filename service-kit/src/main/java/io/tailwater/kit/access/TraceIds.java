package io.tailwater.kit.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A trace id is a version 7 UUID (RFC 9562) without its hyphens, so it tells every service when its trace began. */
public final class TraceIds {
    private static final int TIME_DIGITS = 12;
    private static final Pattern VERSION_7 = Pattern.compile("[0-9a-f]{12}7[0-9a-f]{19}");

    /** A caller may give an id of its own, whose first digits can be anything. */
    private static final Duration LONGEST = Duration.ofDays(30);

    private TraceIds() {}

    static String beginningAt(Instant time) {
        String random = UUID.randomUUID().toString().replace("-", "");
        return "%012x7".formatted(time.toEpochMilli()) + random.substring(TIME_DIGITS + 1);
    }

    /** How long the trace had lasted at a time; empty if its id does not tell. */
    public static Optional<Duration> ageAt(String id, Instant time) {
        if (!VERSION_7.matcher(id).matches()) {
            return Optional.empty();
        }
        Instant began = Instant.ofEpochMilli(Long.parseLong(id.substring(0, TIME_DIGITS), 16));
        return Optional.of(Duration.between(began, time))
                .filter(age -> !age.isNegative() && age.compareTo(LONGEST) < 0);
    }
}

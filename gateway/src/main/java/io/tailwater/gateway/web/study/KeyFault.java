package io.tailwater.gateway.web.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fault at one key of a study file. Whichever service finds it, its message has the promised form
 * {@code FILE, line N, KEY: CAUSE}.
 */
record KeyFault(int line, String key, String cause) {
    private static final Pattern PLACE = Pattern.compile("(?s), line (\\d{1,9}), (.+?): (.*)");

    /** Empty if the message is not about a key of this file. */
    static Optional<KeyFault> in(String file, String message) {
        Matcher place = PLACE.matcher(message);
        return message.startsWith(file)
                        && place.region(file.length(), message.length()).matches()
                ? Optional.of(new KeyFault(Integer.parseInt(place.group(1)), place.group(2), place.group(3)))
                : Optional.empty();
    }
}

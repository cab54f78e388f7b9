package io.tailwater.table;

import io.tailwater.InputException;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write a time of day: 06:00, 6:00:30 PM, 6 pm, 0600 and 24:00. A zone after it is passed over. */
final class TimeOfDay {
    static final int SECONDS_A_DAY = 86_400;

    private static final String HALF = "\\s*+(?<half>[ap])\\.?m?\\.?(?!\\p{L})";
    private static final Pattern WITH_COLON = Pattern.compile(
            "(?i)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d++)?)?(?:" + HALF + ")?.*+");
    private static final Pattern WHOLE_HOUR = Pattern.compile("(?i)(?<hour>\\d\\d?)" + HALF + "(?: \\p{L}{1,4})?");
    private static final Pattern MILITARY =
            Pattern.compile("(?<hour>\\d\\d?)(?<minute>\\d\\d)(?: ?(?:[A-Z]{1,4}|hrs?|[+-]\\d\\d:?(?:\\d\\d)?))?");
    private static final Pattern WITH_SECONDS = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)Z?");

    private TimeOfDay() {}

    /** Whether the text has the form of a time, though the clock may have no such time. */
    static boolean isWritten(String text) {
        return WITH_COLON.matcher(text).matches()
                || WHOLE_HOUR.matcher(text).matches()
                || MILITARY.matcher(text).matches()
                || WITH_SECONDS.matcher(text).matches();
    }

    /** The seconds since midnight, up to a whole day; empty if the text is no time. */
    static OptionalInt seconds(String text) {
        Matcher time = WITH_COLON.matcher(text);
        if (time.matches()) {
            return seconds(hour(time), part(time, "minute"), part(time, "second"));
        }
        if (time.usePattern(WHOLE_HOUR).matches()) {
            return seconds(hour(time), 0, 0);
        }
        if (time.usePattern(MILITARY).matches()) {
            return seconds(part(time, "hour"), part(time, "minute"), 0);
        }
        return time.usePattern(WITH_SECONDS).matches() ? seconds(time.replaceFirst("$1:$2:$3")) : OptionalInt.empty();
    }

    private static int hour(Matcher time) {
        int hour = part(time, "hour");
        String half = time.group("half");
        if (half == null) {
            return hour;
        }
        boolean afternoon = half.equalsIgnoreCase("p");
        if (hour > (afternoon ? 23 : 12)) {
            throw notOfTheClock();
        }
        return hour % 12 + (afternoon ? 12 : 0);
    }

    private static int part(Matcher time, String name) {
        String digits = time.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static OptionalInt seconds(int hour, int minute, int second) {
        int seconds = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second > 60 || seconds > SECONDS_A_DAY) {
            throw notOfTheClock();
        }
        return OptionalInt.of(seconds);
    }

    private static InputException notOfTheClock() {
        return new InputException("has a time that is not between 00:00 and 24:00.");
    }
}

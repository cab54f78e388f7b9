package io.tailwater.demography;

import io.tailwater.demography.WrittenUnit.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age, length or weight as its cell gives it.
 *
 * @param value the number, or the lower bound of a class
 * @param upper the upper bound of a class as written, and otherwise the value
 * @param unit the cell's own unit, if it has one
 */
record WrittenValue(
        Form form, double value, double upper, @Nullable WrittenUnit unit) {
    enum Form {
        /** A bare number, which alone may be a code for no value. */
        NUMBER,
        /** One value in other words: {@code 12.5 in}, {@code YOY}, {@code III}. */
        WORDED,
        /** An age such as {@code 2+}: completed years, or a plus group. */
        PLUS,
        /** The value or more. */
        AT_LEAST,
        /** A class such as {@code 150-199}, whose upper bound may or may not belong to it. */
        RANGE,
        /** A class that ends at its upper bound, such as {@code [150,200)} or {@code <150}. */
        INTERVAL
    }

    private static final int LONGEST = 40;
    /** Leaves out 1,234, which may have a thousands mark. */
    private static final String NUMBER = "(\\d{1,7}(?:\\.\\d{1,9}|,\\d{1,2})?|0,\\d{3}|\\.\\d{1,9})";

    private static final String UNIT = " ?([a-z]{1,12}\\.?|\"|''|\u201d|\u2033)?";
    private static final String OR_MORE = " ?(?:\\+\\+|\\+ ?gp|plus|(?:and|or|&) (?:older|over|more|up|above|longer))";
    private static final Pattern AMOUNT = Pattern.compile(NUMBER + "(?:[ -](\\d{1,2})/([1-9]\\d?))?" + UNIT);
    private static final Pattern POUNDS_OUNCES = Pattern.compile("(\\d{1,4}) ?lbs?\\.?,? ?" + NUMBER + " ?oz\\.?");
    private static final Pattern RANGE = Pattern.compile(NUMBER + " ?(?:-|to) ?(<)?" + NUMBER + UNIT);
    private static final Pattern INTERVAL = Pattern.compile(
            "[\\[(] ?(\\d{1,7}(?:\\.\\d{1,9})?) ?[,;] ?(\\d[\\d.]{0,9}(?:e\\+0\\d)?|inf) ?[\\])]" + UNIT);
    private static final Pattern BOUND = Pattern.compile("(>=?|over|<|under) ?" + NUMBER + UNIT);
    private static final Pattern ONWARD = Pattern.compile(NUMBER + UNIT + "(?: ?\\+|" + OR_MORE + ")" + UNIT);
    private static final Pattern AGE =
            Pattern.compile("(?:age[ ._-]{0,2})?(>=?)? ?(\\d{1,3}|x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(\\+)|[._]?(" + OR_MORE
                    + "))?(?: ?y(?:ea)?rs?)?");
    private static final Pattern YOUNG = Pattern.compile("yoy|y-o-y|young[ -]of[ -](the[ -])?year|< ?1");
    private static final List<String> ROMAN_ONES = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    static WrittenValue number(double value) {
        return new WrittenValue(Form.NUMBER, value, value, null);
    }

    /** What a cell says that is more than a bare number; empty for a bare number, and for what cannot be read. */
    static Optional<WrittenValue> of(String cell, Kind kind) {
        if (cell.length() > LONGEST || cell.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == ',')) {
            return Optional.empty();
        }
        String text = cell.toLowerCase(Locale.ROOT)
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .replaceAll("\\h+", " ")
                .replace("\u2265", ">=")
                .strip();
        return amount(text, kind).or(() -> switch (kind) {
            case AGE -> age(text);
            case LENGTH -> lengthClass(text);
            case WEIGHT -> poundsAndOunces(text);
        });
    }

    boolean isClass() {
        return form == Form.RANGE || form == Form.INTERVAL || form == Form.AT_LEAST;
    }

    private static Optional<WrittenValue> amount(String text, Kind kind) {
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches() || (amount.group(2) == null && amount.group(4) == null)) {
            return Optional.empty();
        }
        double fraction = amount.group(2) == null ? 0 : parse(amount.group(2)) / parse(amount.group(3));
        double value = parse(amount.group(1)) + fraction;
        return fraction < 1 ? withUnit(Form.WORDED, value, value, amount.group(4), kind) : Optional.empty();
    }

    private static Optional<WrittenValue> poundsAndOunces(String text) {
        Matcher both = POUNDS_OUNCES.matcher(text);
        if (!both.matches()) {
            return Optional.empty();
        }
        double pounds = parse(both.group(1)) + parse(both.group(2)) / 16;
        return Optional.of(new WrittenValue(Form.WORDED, pounds, pounds, WrittenUnit.LB));
    }

    private static Optional<WrittenValue> age(String text) {
        if (YOUNG.matcher(text).matches() || text.equals("yearling")) {
            double years = text.equals("yearling") ? 1 : 0;
            return Optional.of(new WrittenValue(Form.WORDED, years, years, WrittenUnit.YEARS));
        }
        Matcher age = AGE.matcher(text);
        if (!age.matches() || age.group(2).isEmpty()) {
            return Optional.empty();
        }
        String digits = age.group(2);
        String ones = digits.replaceFirst("^x+", "");
        double value = Character.isDigit(digits.charAt(0))
                ? parse(digits)
                : 10 * (digits.length() - ones.length()) + ROMAN_ONES.indexOf(ones);
        value += ">".equals(age.group(1)) ? 1 : 0;
        boolean isOpen = age.group(1) != null || age.group(4) != null;
        Form form = isOpen ? Form.AT_LEAST : age.group(3) == null ? Form.WORDED : Form.PLUS;
        return Optional.of(new WrittenValue(form, value, value, null));
    }

    private static Optional<WrittenValue> lengthClass(String text) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            Form form = range.group(2) == null ? Form.RANGE : Form.INTERVAL;
            return between(form, parse(range.group(1)), parse(range.group(3)), range.group(4));
        }
        Matcher interval = INTERVAL.matcher(text);
        if (interval.matches()
                && interval.group(2).chars().filter(c -> c == '.').count() < 2) {
            double upper = interval.group(2).equals("inf") ? Double.POSITIVE_INFINITY : parse(interval.group(2));
            return between(Form.INTERVAL, parse(interval.group(1)), upper, interval.group(3));
        }
        Matcher bound = BOUND.matcher(text);
        if (bound.matches()) {
            return bound.group(1).equals("<") || bound.group(1).equals("under")
                    ? between(Form.INTERVAL, 0, parse(bound.group(2)), bound.group(3))
                    : between(Form.AT_LEAST, parse(bound.group(2)), Double.POSITIVE_INFINITY, bound.group(3));
        }
        Matcher onward = ONWARD.matcher(text);
        if (!onward.matches()) {
            return Optional.empty();
        }
        String unit = onward.group(2) == null ? onward.group(3) : onward.group(2);
        return between(Form.AT_LEAST, parse(onward.group(1)), Double.POSITIVE_INFINITY, unit);
    }

    private static Optional<WrittenValue> between(Form form, double lower, double upper, @Nullable String unit) {
        return lower < upper
                ? withUnit(Double.isInfinite(upper) ? Form.AT_LEAST : form, lower, upper, unit, Kind.LENGTH)
                : Optional.empty();
    }

    private static Optional<WrittenValue> withUnit(
            Form form, double value, double upper, @Nullable String spelling, Kind kind) {
        return spelling == null
                ? Optional.of(new WrittenValue(form, value, upper, null))
                : WrittenUnit.spelled(spelling, kind).map(unit -> new WrittenValue(form, value, upper, unit));
    }

    private static double parse(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}

package io.tailwater.workbench.internal.input;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.stats.Span;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what users type for a setting. */
public final class SettingText {
    private static final int MOST_NUMBERS = 1_000;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*(?:-|\u2013|:|\\.\\.|to)\\s*(\\d{1,9})");

    private SettingText() {}

    public static List<String> items(List<String> texts, int most) {
        List<String> items = texts.stream()
                .flatMap(text -> Arrays.stream(text.split(",")))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .limit(most + 1L)
                .toList();
        if (items.isEmpty() || items.size() > most) {
            throw new InputException("give from 1 to " + Wording.count(most, "value") + ", with commas between them.");
        }
        return items;
    }

    public static double number(String text, double least, double greatest) {
        double value = decimal(text).doubleValue();
        if (value < least || value > greatest || Double.isInfinite(value)) {
            throw new InputException(Wording.quote(text) + " is outside " + Wording.number(least) + " to "
                    + Wording.number(greatest) + ".");
        }
        return value;
    }

    public static int whole(String text, int least, int greatest) {
        double value = number(text, least, greatest);
        if (value != Math.rint(value)) {
            throw new InputException(Wording.quote(text) + " is not a whole number.");
        }
        return (int) value;
    }

    public static List<Double> numbers(List<String> texts, double least, double greatest) {
        List<Double> numbers = new ArrayList<>();
        for (String item : items(texts, MOST_NUMBERS)) {
            steps(item).limit(MOST_NUMBERS + 1L).forEach(text -> numbers.add(number(text, least, greatest)));
            if (numbers.size() > MOST_NUMBERS) {
                throw new InputException("that is more than " + Wording.count(MOST_NUMBERS, "number") + ".");
            }
        }
        return List.copyOf(numbers);
    }

    public static Span range(String text, int least, int greatest) {
        Matcher ends = RANGE.matcher(text);
        if (!ends.matches()) {
            throw new InputException(Wording.quote(text) + " is not a range of whole numbers, such as 2-18.");
        }
        return new Span(whole(ends.group(1), least, greatest), whole(ends.group(2), least, greatest));
    }

    public static List<String> spellings(List<? extends Enum<?>> constants) {
        return constants.stream().map(constant -> spelling(constant.name())).toList();
    }

    public static <E extends Enum<E>> E choice(String text, List<E> constants) {
        List<String> known = spellings(constants);
        int index = known.indexOf(spelling(text));
        if (index < 0) {
            throw new InputException(Wording.quote(text) + " is not one of " + Wording.list(known) + ". "
                    + Wording.suggest(text, known));
        }
        return constants.get(index);
    }

    public static boolean flag(String text) {
        return switch (spelling(text)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw new InputException(Wording.quote(text) + " is neither true nor false.");
        };
    }

    public static LocalDate date(String text) {
        try {
            if (text.matches("\\d{4}-.*")) {
                return LocalDate.parse(text);
            }
            throw new DateTimeException(text);
        } catch (DateTimeException e) {
            throw new InputException(Wording.quote(text) + " is not a date such as 2024-01-31.");
        }
    }

    /** Steps are added as decimals, so that 0.1:0.3:0.1 ends on 0.3 itself. */
    private static Stream<String> steps(String item) {
        String[] parts = item.split(":", -1);
        if (parts.length == 1) {
            return Stream.of(item);
        }
        if (parts.length != 3
                || decimal(parts[2]).signum() <= 0
                || decimal(parts[1]).compareTo(decimal(parts[0])) < 0) {
            throw new InputException(Wording.quote(item) + " is not FROM:TO:STEP, rising, such as 0.1:0.5:0.05.");
        }
        BigDecimal last = decimal(parts[1]);
        BigDecimal step = decimal(parts[2]);
        return Stream.iterate(decimal(parts[0]), value -> value.compareTo(last) <= 0, value -> value.add(step))
                .map(value -> String.valueOf(value.doubleValue()));
    }

    private static BigDecimal decimal(String text) {
        String plain = text.strip().replace('\u2212', '-');
        if (!NUMBER.matcher(plain).matches()) {
            throw new InputException(Wording.quote(text) + " is not a number. Write it as 1234.5, with no commas.");
        }
        return new BigDecimal(plain);
    }

    /** A constant's name as users write it: ADD_ONE is {@code add-one}. */
    public static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }
}

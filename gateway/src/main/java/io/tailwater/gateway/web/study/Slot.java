package io.tailwater.gateway.web.study;

import io.tailwater.display.Unit;
import io.tailwater.gateway.web.shell.Field;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of the study form, and where its value stands in the study file.
 *
 * @param pattern a path in which a step such as {@code {name}} is another field of the same row, and {@code #} is the
 *     row's place in a list
 * @param unit that of a number which may also be typed in US units
 */
record Slot(
        List<Object> pattern,
        Shape shape,
        Field field,
        @Nullable Unit unit) {
    /** The step that counts rows. */
    static final String COUNTER = "#";

    private static final Pattern MEASURE = Pattern.compile("([+-]?[\\d.]{1,20})\\s*(\\p{L}+)");

    /** How the text of a field becomes values. */
    enum Shape {
        ONE,
        /** A list of what stands between commas, or of the boxes that are ticked. */
        LIST,
        /** The field's own value, which no one types. */
        FIXED
    }

    static Slot of(String path, Field field, Shape shape, @Nullable Unit unit) {
        return new Slot(
                StudyText.path(path),
                shape,
                field.named(path.replaceAll("[{}]", "").replace(COUNTER, "n")),
                unit);
    }

    boolean fillsSameKey(Slot other) {
        return pattern.equals(other.pattern);
    }

    /** The path, with each field's name and the counter replaced. */
    List<Object> path(Map<String, Object> bindings) {
        return pattern.stream()
                .map(step -> bindings.getOrDefault(step.toString(), step))
                .toList();
    }

    /** What the pattern's blanks stand for in this path; empty if the path is not this slot's. */
    Optional<Map<String, Object>> match(List<Object> path) {
        int extra = path.size() - pattern.size();
        if (extra != 0 && !(shape == Shape.LIST && extra == 1 && path.get(pattern.size()) instanceof Integer)) {
            return Optional.empty();
        }
        Map<String, Object> bindings = new HashMap<>();
        for (int i = 0; i < pattern.size(); i++) {
            String step = pattern.get(i).toString();
            boolean blank = step.equals(COUNTER)
                    ? path.get(i) instanceof Integer
                    : step.startsWith("{") && path.get(i) instanceof String;
            if (blank) {
                bindings.put(step, path.get(i));
            } else if (!pattern.get(i).equals(path.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(bindings);
    }

    /** The values of what was typed, in SI units. */
    List<String> values(List<String> typed) {
        return (shape == Shape.FIXED ? field.values() : typed)
                .stream()
                        .flatMap(text -> shape == Shape.LIST ? Stream.of(text.split(",")) : Stream.of(text))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .map(this::inSi)
                        .toList();
    }

    private String inSi(String text) {
        Matcher measure = MEASURE.matcher(text);
        if (unit == null || !measure.matches() || !measure.group(2).equalsIgnoreCase(unit.usSymbol())) {
            return text;
        }
        try {
            return new BigDecimal(measure.group(1))
                    .multiply(BigDecimal.valueOf(unit.siPerUs()))
                    .stripTrailingZeros()
                    .toPlainString();
        } catch (NumberFormatException notANumber) {
            return text;
        }
    }
}

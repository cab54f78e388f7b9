package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.Wording;
import io.tailwater.display.Unit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number in a range.
 *
 * @param unit empty if it has none, or has that of a metric
 * @param rule the range as an error states it; empty if the bounds say enough
 */
public record NumberType(@Nullable Bound lower, @Nullable Bound upper, String unit, String rule)
        implements ValueType<Double> {
    public static final NumberType NUMBER = new NumberType(null, null, "", "");
    public static final NumberType POSITIVE = NUMBER.above(0);
    public static final NumberType SHARE = NUMBER.from(0).to(1).saying("a share from 0 to 1, such as 0.2 for 20%");

    /** One end of a range. */
    public record Bound(double value, boolean included) {}

    public NumberType from(double least) {
        return new NumberType(new Bound(least, true), upper, unit, rule);
    }

    public NumberType above(double limit) {
        return new NumberType(new Bound(limit, false), upper, unit, rule);
    }

    public NumberType to(double greatest) {
        return new NumberType(lower, new Bound(greatest, true), unit, rule);
    }

    public NumberType under(double limit) {
        return new NumberType(lower, new Bound(limit, false), unit, rule);
    }

    public NumberType in(String symbol) {
        return new NumberType(lower, upper, symbol, rule);
    }

    public NumberType in(Unit measure) {
        return in(measure.symbol());
    }

    public NumberType saying(String words) {
        return new NumberType(lower, upper, unit, words);
    }

    @Override
    public Double read(YamlNode value) {
        double number = value.number();
        boolean isLow = lower != null && (lower.included ? number < lower.value : number <= lower.value);
        boolean isHigh = upper != null && (upper.included ? number > upper.value : number >= upper.value);
        if (isLow || isHigh) {
            throw value.notAllowed(rule.isEmpty() ? range() : rule);
        }
        return number;
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonTypes.numeric("number", unit);
        if (lower != null) {
            schema.set(lower.included ? "minimum" : "exclusiveMinimum", written(lower.value));
        }
        if (upper != null) {
            schema.set(upper.included ? "maximum" : "exclusiveMaximum", written(upper.value));
        }
        return schema;
    }

    /** A whole number is written without a fraction. */
    static JsonNode written(double value) {
        return value == (long) value ? LongNode.valueOf((long) value) : DoubleNode.valueOf(value);
    }

    private String range() {
        if (lower != null && upper != null && lower.included && upper.included) {
            return "from " + Wording.number(lower.value) + " to " + Wording.number(upper.value);
        }
        return Stream.concat(
                        Stream.ofNullable(lower)
                                .map(end -> (end.included ? "at least " : "above ") + Wording.number(end.value)),
                        Stream.ofNullable(upper)
                                .map(end -> (end.included ? "at most " : "under ") + Wording.number(end.value)))
                .collect(Collectors.joining(" and "));
    }
}

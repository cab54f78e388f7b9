package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/**
 * How many items a list may have, or entries a map.
 *
 * @param fault the error for too many, or, if some are needed, what the error says is expected; {@code %d} is the most
 */
public record Size(int least, int most, String fault) {
    static final Size ANY = atMost(Integer.MAX_VALUE, "");

    public static Size atMost(int most, String error) {
        return new Size(0, most, error);
    }

    public static Size oneTo(int most, String expected) {
        return new Size(1, most, expected);
    }

    public static Size some(String expected) {
        return oneTo(Integer.MAX_VALUE, expected);
    }

    void check(YamlNode value, int count) {
        if (count < least || count > most) {
            String words = fault.replace("%d", String.format(Locale.ROOT, "%,d", most));
            throw least > 0 ? value.expected(words) : value.error(words);
        }
    }

    /** {@code noun} is Items or Properties, as in JSON Schema's keywords. */
    ObjectNode limit(ObjectNode schema, String noun) {
        if (least > 0) {
            schema.put("min" + noun, least);
        }
        return most == Integer.MAX_VALUE ? schema : schema.put("max" + noun, most);
    }
}

package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A list of two values, such as {@code [low, high]}. An error shows the example. */
public record PairType<T>(ValueType<T> end, String example) implements ValueType<List<T>> {
    public static <T> PairType<T> pair(ValueType<T> end, String example) {
        return new PairType<>(end, example);
    }

    @Override
    public List<T> read(YamlNode value) {
        return ends(value).stream().map(end::read).toList();
    }

    /** The two values, unread. */
    public List<YamlNode> ends(YamlNode value) {
        if (!value.isList() || value.items().size() != 2) {
            throw value.expected("two values, such as " + example);
        }
        return value.items();
    }

    @Override
    public ObjectNode schema() {
        return JsonTypes.of("array").put("minItems", 2).put("maxItems", 2).set("items", end.schema());
    }
}

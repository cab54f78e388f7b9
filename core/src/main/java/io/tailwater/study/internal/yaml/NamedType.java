package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values under names that the user chooses, in the order of the file. An absent key has none.
 *
 * @param entry any one of them, with a name such as METRIC that stands for the user's
 */
public record NamedType<T>(Key<T> entry, Size size) implements ValueType<Map<String, T>> {
    public static <T> NamedType<T> named(Key<T> entry) {
        return named(entry, Size.ANY);
    }

    public static <T> NamedType<T> named(Key<T> entry, Size size) {
        return new NamedType<>(entry, size);
    }

    @Override
    public Map<String, T> read(YamlNode value) {
        Map<String, YamlNode> entries = value.entries();
        size.check(value, entries.size());
        Map<String, T> values = new LinkedHashMap<>();
        entries.forEach((name, each) -> values.put(name, entry.type().read(each)));
        return values;
    }

    @Override
    public ObjectNode schema() {
        return size.limit(JsonTypes.of("object", "null"), "Properties")
                .set("additionalProperties", entry.schema().put("x-name", entry.name()));
    }
}

package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/** Keys with values. Reading it refuses any other key, and leaves the values to be read from the node that it gives. */
public record MapType(List<Key<?>> keys) implements ValueType<YamlNode> {
    public static MapType map(Key<?>... keys) {
        return new MapType(List.of(keys));
    }

    public MapType and(Key<?>... more) {
        return and(List.of(more));
    }

    public MapType and(List<? extends Key<?>> more) {
        return new MapType(Stream.<Key<?>>concat(keys.stream(), more.stream()).toList());
    }

    public List<String> names() {
        return keys.stream().map(Key::name).toList();
    }

    @Override
    public YamlNode read(YamlNode value) {
        return value.allow(names());
    }

    @Override
    public ObjectNode schema() {
        boolean mayBeEmpty = keys.stream().noneMatch(Key::required);
        ObjectNode schema = mayBeEmpty ? JsonTypes.of("object", "null") : JsonTypes.of("object");
        keys.stream()
                .filter(Key::required)
                .forEach(key -> schema.withArray("required").add(key.name()));
        keys.forEach(key -> schema.withObjectProperty("properties").set(key.name(), key.schema()));
        return schema.put("additionalProperties", false);
    }
}

package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value with several forms, such as a number, {@code fit} or a map. Reading it refuses a key that none of its maps
 * has, and leaves the caller to see which form the node has. The web form offers the first.
 */
public record EitherType(List<ValueType<?>> forms) implements ValueType<YamlNode> {
    public static EitherType either(ValueType<?>... forms) {
        return new EitherType(List.of(forms));
    }

    @Override
    public YamlNode read(YamlNode value) {
        List<String> names = forms.stream()
                .flatMap(form -> form instanceof MapType map ? map.names().stream() : Stream.<String>empty())
                .toList();
        return value.isMap() && !names.isEmpty() ? value.allow(names) : value;
    }

    @Override
    public ObjectNode schema() {
        return anyOf(forms.stream().map(ValueType::schema).toList());
    }

    /** The forms of a form that has several are listed with the rest, each once. */
    static ObjectNode anyOf(List<ObjectNode> schemas) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schemas.stream()
                .flatMap(each -> each.has("anyOf") ? each.get("anyOf").valueStream() : Stream.of(each))
                .distinct()
                .forEach(schema.putArray("anyOf")::add);
        return schema;
    }
}

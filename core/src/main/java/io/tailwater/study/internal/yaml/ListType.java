package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A list of values. One that stands alone counts as a list of one, and an absent key as a list of none. */
public record ListType<T>(ValueType<T> item, Size size) implements ValueType<List<T>> {
    public static <T> ListType<T> list(ValueType<T> item) {
        return list(item, Size.ANY);
    }

    public static <T> ListType<T> list(ValueType<T> item, Size size) {
        return new ListType<>(item, size);
    }

    @Override
    public List<T> read(YamlNode value) {
        List<YamlNode> items = value.items();
        size.check(value, items.size());
        return items.stream().map(item::read).toList();
    }

    @Override
    public ObjectNode schema() {
        ObjectNode list = size.limit(JsonTypes.of("array"), "Items").set("items", item.schema());
        return item instanceof ListType ? list : EitherType.anyOf(List.of(list, item.schema()));
    }
}

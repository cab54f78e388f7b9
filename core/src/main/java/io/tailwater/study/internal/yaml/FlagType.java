package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;

/** True or false, which may also be written yes or no, and on or off. */
public enum FlagType implements ValueType<Boolean> {
    FLAG;

    @Override
    public Boolean read(YamlNode value) {
        boolean isTrue = Stream.of("true", "yes", "on").anyMatch(value::is);
        if (!isTrue && Stream.of("false", "no", "off").noneMatch(value::is)) {
            throw value.expected("true or false");
        }
        return isTrue;
    }

    @Override
    public ObjectNode schema() {
        return JsonTypes.of("boolean", "string").put("pattern", "^(true|yes|on|false|no|off)$");
    }
}

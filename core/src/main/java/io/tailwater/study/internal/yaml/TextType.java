package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A word or a text. YAML takes some for numbers, such as a gauge's, and those are read as they were written.
 *
 * @param isName whether it must be short and on one line
 * @param examples what an editor offers
 */
public record TextType(boolean isName, List<String> examples) implements ValueType<String> {
    public static final TextType TEXT = new TextType(false, List.of());
    public static final TextType SHORT_TEXT = new TextType(true, List.of());

    public TextType suchAs(String... words) {
        return new TextType(isName, List.of(words));
    }

    @Override
    public String read(YamlNode value) {
        return isName ? value.name() : value.text();
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonTypes.of("string", "number", "boolean");
        examples.forEach(example -> schema.withArray("examples").add(example));
        return isName ? schema.put("maxLength", YamlNode.LONGEST_NAME) : schema;
    }
}

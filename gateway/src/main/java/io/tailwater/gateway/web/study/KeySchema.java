package io.tailwater.gateway.web.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the schema of a study file says of one key.
 *
 * @param path as in {@link Slot#pattern()}, with dots between the steps
 * @param required whether the map that holds it must have it
 */
record KeySchema(String path, JsonNode node, boolean required) {
    private static final KeySchema STUDY = new KeySchema("", Study.schema(), true);

    /** Fails if a study has no such key, so the form cannot ask for what the reader would refuse. */
    static KeySchema at(String path) {
        KeySchema key = STUDY;
        for (String step : path.split("\\.", -1)) {
            key = key.child(step).orElseThrow(() -> new IllegalArgumentException("A study has no key " + path + "."));
        }
        return key;
    }

    /** The keys of its map. For one that holds a list of maps, that is the first item. */
    Stream<KeySchema> children() {
        return forms().flatMap(form -> form.path("properties").propertyStream())
                .flatMap(entry -> child(entry.getKey()).stream())
                .map(key -> key.child("0")
                        .filter(item -> item.node.has("properties"))
                        .orElse(key));
    }

    /** The form of its value that a field offers. */
    JsonNode form() {
        return forms().findFirst().orElseThrow();
    }

    List<String> labels() {
        return node.path("x-labels").valueStream().map(JsonNode::asText).toList();
    }

    /** Its sentence, and its default. */
    String help() {
        return node.path("description").asText().replace("`", "").replace("m3", "m\u00b3");
    }

    /** Empty if it has none that can be written as a value. */
    String defaultValue() {
        return node.path("default").asText();
    }

    private Stream<JsonNode> forms() {
        return node.has("anyOf") ? node.get("anyOf").valueStream() : Stream.of(node);
    }

    private Optional<KeySchema> child(String step) {
        String pointer = step.startsWith("{")
                ? "/additionalProperties"
                : step.equals(Slot.COUNTER) || step.matches("\\d+") ? "/items" : "/properties/" + step;
        return forms().filter(form -> form.at(pointer).isObject())
                .findFirst()
                .map(form -> new KeySchema(
                        path.isEmpty() ? step : path + "." + step,
                        form.at(pointer),
                        form.path("required")
                                .valueStream()
                                .anyMatch(name -> name.asText().equals(step))));
    }
}

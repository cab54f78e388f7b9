package io.tailwater.contracts;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.tailwater.report.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Every field and kind of value that a job's message can hold, one to a line. It names no Java type of the plan. A plan's
 * questions count too, though no job has any, since the gateway that answers them goes by the same version.
 */
final class JobShape {
    private static final ObjectMapper JSON = Json.configure(new ObjectMapper());

    private final SortedSet<String> lines = new TreeSet<>();
    private final List<JavaType> enclosing = new ArrayList<>();

    private JobShape() {}

    /** Prints the shape in the build that is on the class path. */
    public static void main(String[] arguments) {
        lines().forEach(System.out::println);
    }

    static SortedSet<String> lines() {
        JobShape shape = new JobShape();
        shape.add("", JSON.getTypeFactory().constructParametricType(Envelope.class, ProjectionJob.class));
        return shape.lines;
    }

    private void add(String path, JavaType type) {
        Class<?> raw = type.getRawClass();
        if (type.isContainerType()) {
            add(path + (type.isMapLikeType() ? ".*" : "[]"), type.getContentType());
        } else if (type.isEnumType()) {
            for (Object constant : raw.getEnumConstants()) {
                lines.add(path + " = " + Json.write(constant));
            }
        } else if (raw.isAnnotationPresent(JsonSubTypes.class)) {
            for (JsonSubTypes.Type kind : raw.getAnnotation(JsonSubTypes.class).value()) {
                lines.add(path + " is " + kind.name());
                add(path + "(" + kind.name() + ")", JSON.constructType(kind.value()));
            }
        } else if (!raw.getName().startsWith("io.tailwater.")) {
            lines.add(path + ": " + raw.getSimpleName());
        } else if (enclosing.contains(type)) {
            lines.add(path + ": as " + (enclosing.size() - enclosing.indexOf(type)) + " levels up");
        } else if (type.isAbstract()) {
            throw new IllegalStateException(path + " is a " + raw + ", whose kinds are not listed by @JsonSubTypes");
        } else {
            addFields(path, type);
        }
    }

    private void addFields(String path, JavaType type) {
        BeanDescription bean = JSON.getSerializationConfig().introspect(type);
        if (bean.findJsonValueAccessor() != null) {
            add(path, bean.findJsonValueAccessor().getType());
            return;
        }
        enclosing.add(type);
        for (BeanPropertyDefinition field : bean.findProperties()) {
            if (field.couldSerialize()) {
                add(path + "." + field.getName(), field.getAccessor().getType());
            }
        }
        enclosing.remove(type);
    }
}

package io.tailwater.gateway.web.study;

import io.tailwater.gateway.web.shell.Field;
import io.tailwater.gateway.web.shell.Mistake;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The study file that a form's rows make, and the way back from a message about that file to a field. */
final class StudyDraft {

    /** A field, the path that it fills or would fill, and the first path that its row filled. */
    private record Place(String field, List<Object> path, List<List<Object>> ofRow) {
        String key() {
            return path.stream()
                    .filter(String.class::isInstance)
                    .map(Object::toString)
                    .collect(Collectors.joining("."));
        }
    }

    private final StudyText study = new StudyText();
    private final List<Place> places = new ArrayList<>();
    private final Map<List<Object>, Integer> counters = new HashMap<>();

    StudyDraft(List<Row> rows) {
        rows.forEach(this::write);
    }

    StudyText study() {
        return study;
    }

    /** Whether this says the same as another study, but for order and for spelling out the default environment. */
    boolean says(StudyText other) {
        Map<List<Object>, String> theirs = new HashMap<>(other.values());
        theirs.remove(StudyText.path("environment.observed"), "all");
        return study.values().equals(theirs);
    }

    /** A message about the file, at the field that it is about. */
    Mistake mistake(String message) {
        return KeyFault.in(study.file().name(), message).map(this::mistake).orElseGet(() -> new Mistake("", message));
    }

    private Mistake mistake(KeyFault fault) {
        String key = fault.key();
        String cause = fault.cause();
        StudyText written = StudyText.read(study.file());
        Predicate<Place> isUnder = place -> (place.key() + ".").startsWith(key + ".");
        Predicate<Place> isOver = place -> key.startsWith(place.key() + ".");
        String field = places.stream()
                .filter(isUnder.or(isOver))
                .min(Comparator.comparingInt((Place place) -> Math.abs(fault.line() - lineOf(place, written)))
                        .thenComparing(place -> !place.key().equals(key)))
                .map(Place::field)
                .orElse("");
        return new Mistake(
                field,
                field.isEmpty()
                        ? key + ": " + cause
                        : cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1));
    }

    private static int lineOf(Place place, StudyText written) {
        return Stream.concat(Stream.of(place.path()), place.ofRow().stream())
                .flatMap(path -> written.lineOf(path).stream())
                .findFirst()
                .orElse(0);
    }

    private void write(Row row) {
        Map<String, Object> bindings = bindings(row);
        List<List<Object>> filled = new ArrayList<>();
        for (Slot slot : row.slots()) {
            List<Object> path = slot.path(bindings);
            String field = slot.shape() == Slot.Shape.FIXED ? row.id() + "." + Block.KIND : row.nameOf(slot.field());
            List<String> values = slot.values(row.textsOf(slot.field()));
            if (values.isEmpty() && slot.field().required()) {
                throw new Mistake(field, "This is needed.");
            }
            if (!values.isEmpty()) {
                refuseClash(path, slot, field);
                filled.add(path);
            }
            for (int i = 0; i < values.size(); i++) {
                study.values().put(slot.shape() == Slot.Shape.LIST ? StudyText.child(path, i) : path, values.get(i));
            }
            places.add(new Place(field, path, filled));
        }
        if (filled.isEmpty() && row.block().repeats()) {
            throw new Mistake(row.id() + "." + row.block().chooserName(), "Fill in this row, or remove it.");
        }
    }

    /** No field may silently overwrite another's value. An empty scenario gives way to one of the same name that acts. */
    private void refuseClash(List<Object> path, Slot slot, String field) {
        boolean clashes = study.values().entrySet().stream()
                .filter(earlier -> !earlier.getValue().equals(StudyText.EMPTY))
                .map(Map.Entry::getKey)
                .anyMatch(earlier -> {
                    int shared = Math.min(earlier.size(), path.size());
                    return earlier.subList(0, shared).equals(path.subList(0, shared));
                });
        if (clashes && !slot.field().holds(StudyText.EMPTY)) {
            throw new Mistake(
                    field, "An earlier field already sets this. Give the row another name, or use one of the two.");
        }
    }

    private Map<String, Object> bindings(Row row) {
        Map<String, Object> bindings = new HashMap<>();
        for (Field key : row.keys()) {
            String text = String.join("", row.textsOf(key)).strip();
            if (text.isEmpty()) {
                throw new Mistake(row.nameOf(key), "This is needed, unless you remove the row.");
            }
            if (text.equals("<<")) {
                throw new Mistake(row.nameOf(key), "A study file gives << a meaning of its own. Choose another name.");
            }
            bindings.put("{" + key.name() + "}", text);
        }
        row.slots().stream()
                .filter(slot -> slot.pattern().contains(Slot.COUNTER))
                .findFirst()
                .ifPresent(slot -> {
                    List<Object> list =
                            slot.path(bindings).subList(0, slot.pattern().indexOf(Slot.COUNTER));
                    bindings.put(Slot.COUNTER, counters.merge(list, 1, Integer::sum) - 1);
                });
        return bindings;
    }
}

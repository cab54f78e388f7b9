package io.tailwater.gateway.web.study;

import io.tailwater.gateway.web.shell.Field;
import io.tailwater.gateway.web.shell.Mistake;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The study file that a form's rows make, and the way back from a message about that file to a field. */
final class StudyDraft {

    /** A field, the path that it fills or would fill, and the first path that its row filled. */
    private record Place(String field, String label, List<Object> path, List<List<Object>> ofRow) {
        String key() {
            return path.stream()
                    .filter(String.class::isInstance)
                    .map(Object::toString)
                    .collect(Collectors.joining("."));
        }
    }

    private static final Pattern HARVEST = Pattern.compile(
            "(?s)scenarios\\..+\\.harvest\\..+|.+\\.(over|levers)\\.(exploitation|min_length|max_length|release_mortality)\\..+");

    private final StudyText study = new StudyText();
    private final List<Place> places = new ArrayList<>();
    private final Map<List<Object>, Integer> counters = new HashMap<>();

    private final Measures measures;

    StudyDraft(List<Row> rows, Measures measures) {
        this.measures = measures;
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

    /** A new form fits growth and survival to the fish survey. With series and no such survey, that alone is no population. */
    void dropUnusedPopulation() {
        Map<List<Object>, String> untouched =
                Map.of(StudyText.path("population.growth"), "fit", StudyText.path("population.survival"), "fit");
        if (!section("monitoring").isEmpty()
                && section("fish").isEmpty()
                && untouched.entrySet().containsAll(section("population"))) {
            study.values().keySet().removeAll(untouched.keySet());
        }
    }

    private List<Map.Entry<List<Object>, String>> section(String name) {
        return study.values().entrySet().stream()
                .filter(value -> value.getKey().get(0).equals(name))
                .toList();
    }

    /** A harvest rule takes the place of today's fishing. Without that, edition 1 would add it to all of today's deaths. */
    void requireTodaysFishing() {
        boolean hasRule = study.values().keySet().stream()
                .map(path -> path.stream().map(Object::toString).collect(Collectors.joining(".")))
                .anyMatch(HARVEST.asMatchPredicate());
        if (hasRule
                && study.values().keySet().stream()
                        .noneMatch(
                                path -> Collections.indexOfSubList(path, StudyText.path("population.fishing")) == 0)) {
            throw new Mistake(
                    "fishing.population.fishing.exploitation",
                    "A harvest rule takes the place of today's fishing, so say what that is: the share of legal fish that anglers"
                            + " keep in a year, and today's limits. Or choose \u201cNobody fishes\u201d.");
        }
    }

    /** A message about the file, at the field that it is about. */
    Mistake mistake(String message) {
        return mistake(message, study.file());
    }

    /** The same for another text of the file, such as one with comments. */
    Mistake mistake(String message, SourceFile file) {
        return KeyFault.in(file.name(), message)
                .map(fault -> mistake(fault, StudyText.read(file)))
                .orElseGet(() -> new Mistake("", FormWords.of(message, labels())));
    }

    private Mistake mistake(KeyFault fault, StudyText written) {
        String key = fault.key();
        String cause = FormWords.of(fault.cause(), labels());

        Predicate<Place> isUnder = place -> (place.key() + ".").startsWith(key + ".");
        Predicate<Place> isOver = place -> key.startsWith(place.key() + ".");
        String field = places.stream()
                .filter(isUnder.or(isOver))
                .min(Comparator.comparingInt((Place place) -> Math.abs(fault.line() - lineOf(place, written)))
                        .thenComparing(place -> !place.key().equals(key)))
                .map(Place::field)
                .orElse("");
        return new Mistake(field, field.isEmpty() ? FormWords.label(key, labels()) + ": " + cause : cause);
    }

    private Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        places.stream()
                .filter(place -> !place.label().isEmpty())
                .forEach(place -> labels.putIfAbsent(place.key(), place.label()));
        return labels;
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
            List<String> values = slot.values(field, row.textsOf(slot.field())).stream()
                    .map(typed -> measures.read(row, slot, typed))
                    .toList();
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
            // A path that ends in a name of the user's is no key, and a message that has that name must keep it.
            boolean endsInName =
                    slot.pattern().get(slot.pattern().size() - 1).toString().startsWith("{");
            places.add(new Place(field, endsInName ? "" : slot.field().label(), path, filled));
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

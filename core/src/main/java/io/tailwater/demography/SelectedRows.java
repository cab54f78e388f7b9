package io.tailwater.demography;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the rows that the user chose. What a column means is decided once from these, for every part of them. */
final class SelectedRows {
    private final Table table;
    private final int[] rows;
    private final Consumer<String> notes;
    private final boolean inStudy;
    private final Set<Object> told = new HashSet<>();
    private final Map<Column, ValueColumn> readers = new HashMap<>();
    private final Map<Column, AgeColumn> ages = new HashMap<>();
    private final Map<List<Object>, SizeColumn> sizes = new HashMap<>();

    SelectedRows(Table table, Map<String, List<String>> where, boolean inStudy, Consumer<String> notes) {
        this.table = table;
        this.rows = RowFilter.rows(table, where, notes);
        this.inStudy = inStudy;
        this.notes = notes;
    }

    Table table() {
        return table;
    }

    IntStream rows() {
        return Arrays.stream(rows);
    }

    /** Takes a column as ages, lengths or weights, so that its codes count as no value from now on. */
    ValueColumn take(Column column, WrittenUnit.Kind kind) {
        ValueColumn known = readers.get(column);
        if (known == null || known.kind() != kind) {
            known = new ValueColumn(this, column, kind);
            readers.put(column, known);
        }
        return known;
    }

    /** The column's cells, if it was so taken. */
    Optional<ValueColumn> taken(Column column) {
        return Optional.ofNullable(readers.get(column));
    }

    AgeColumn ages(Column column) {
        return ages.computeIfAbsent(column, absent -> new AgeColumn(this, take(column, WrittenUnit.Kind.AGE)));
    }

    SizeColumn sizes(Column column, WrittenUnit.Kind kind, @Nullable FishUnit stated) {
        return sizes.computeIfAbsent(
                List.of(column, kind, Optional.ofNullable(stated)),
                absent -> new SizeColumn(this, take(column, kind), stated));
    }

    /** How this user gives a setting: by a command's flag, or by a study's key. */
    String option(String flag, String key) {
        return inStudy ? key : flag;
    }

    /** The words that end "Keep one with". */
    String filter(Column column, String value) {
        return option("--where " + Wording.quote(column.name() + "=" + value), "fish.where");
    }

    /** Those of the rows that pass a test, as "2 rows: 4, 17"; empty if none does. */
    String listed(IntPredicate test) {
        List<Integer> numbers =
                rows().filter(test).mapToObj(table::rowNumber).distinct().toList();
        return numbers.isEmpty() ? "" : Wording.count(numbers.size(), "row") + ": " + Wording.list(numbers);
    }

    /** True only the first time that a subject comes up. */
    boolean isNews(Object subject) {
        return told.add(subject);
    }

    void note(String text) {
        notes.accept(table.file() + ": " + text);
    }

    /** Logs what was not taken at face value. */
    void interpret(String text) {
        table.log().interpret(Character.toUpperCase(text.charAt(0)) + text.substring(1));
    }

    /** Logs it and warns of it too, since it changes an answer. */
    void assume(String text) {
        interpret(text);
        note(text);
    }
}

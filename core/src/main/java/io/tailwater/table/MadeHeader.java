package io.tailwater.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Headings for a table that has no header row, from what its columns hold and from the rows of keys and values above
 * it, such as those of the UK's National River Flow Archive or HEC-DSSVue's parts of a path.
 */
final class MadeHeader {
    private static final Pattern KEY = Pattern.compile("file|database|datatype|parameter|variable|units?|name|id|source"
            + "|(station|site|gauge|gage|river|location)(name|id|no|number|code)?");
    private static final Pattern WORDS = Pattern.compile("\\p{L}\\D*+|.*\\)");
    private static final Pattern PATH_PART = Pattern.compile("(?i)(part )?[a-f]( part)?:?");
    private static final Pattern QUANTITY = Pattern.compile("parameter(name)?|variable|quantity|c|partc|cpart");
    private static final Pattern UNIT = Pattern.compile("units?(ofmeasure)?");

    private final List<Line> above;
    private final List<Line> rows;
    private final boolean fromDss;

    /** Of the rows above the table, and some of its first. */
    MadeHeader(List<Line> above, List<Line> rows) {
        this.above = above;
        this.rows = rows;
        fromDss = isDssPath(above);
    }

    /** Whether what was taken for the header of these dated rows is a key with its value, or a title. */
    static boolean isNoHeader(Line header, List<Line> above, Line firstRow) {
        int dates = firstRow.dateColumn();
        String key = key(header.cell(dates).split(":", 2)[0]);
        // Under a true heading such as "ID", codes may look like dates, and need not all do so.
        List<String> keysBelow = above.stream()
                .filter(line -> line.number() > header.number())
                .map(line -> line.cell(dates).split(":", 2)[0])
                .toList();
        boolean amongKeys = keysBelow.isEmpty()
                ? UNIT.matcher(key).matches() || QUANTITY.matcher(key).matches() || key.equals("datatype")
                : keysBelow.stream().allMatch(WORDS.asMatchPredicate());
        return header.cells().size() < 2
                || isDssPath(above)
                || (KEY.matcher(key).matches() && amongKeys);
    }

    List<Heading> headings() {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int dates = rows.get(0).dateColumn();
        List<Integer> values = IntStream.range(dates + 1, width)
                .filter(i -> dates >= 0 && !isTime(i, dates) && (fromDss || any(i, NumberStyle::isNumber)))
                .boxed()
                .toList();
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String place = "column " + (i + 1);
            if (i == dates || isTime(i, dates)) {
                headings.add(new Heading(i == dates ? "date" : "time", ""));
            } else if (fromDss && values.contains(i)) {
                headings.add(ofPath(i, values));
            } else if (values.equals(List.of(i))) {
                headings.add(new Heading(
                        stated(QUANTITY).orElse("value"), stated(UNIT).orElse("")));
            } else {
                headings.add(new Heading(place, ""));
            }
        }
        return headings;
    }

    private boolean isTime(int column, int dates) {
        return dates >= 0
                && column == dates + 1
                && (any(column, cell -> cell.contains(":") && TimeOfDay.isWritten(cell))
                        || (fromDss
                                && above.stream()
                                        .allMatch(line -> line.cell(column).isEmpty())));
    }

    private boolean any(int column, Predicate<String> test) {
        return rows.stream().map(row -> row.cell(column)).anyMatch(test);
    }

    /** Part C names the quantity. Where several columns have the same, the parts that differ follow it. */
    private Heading ofPath(int column, List<Integer> values) {
        List<String> quantities = values.stream().map(i -> inRow(QUANTITY, i)).toList();
        String quantity = inRow(QUANTITY, column);
        String others = above.stream()
                .filter(line -> Collections.frequency(quantities, quantity) > 1
                        && PATH_PART.matcher(line.cell(0)).matches()
                        && !QUANTITY.matcher(key(line.cell(0))).matches()
                        && values.stream().map(line::cell).distinct().count() > 1)
                .map(line -> " " + line.cell(column))
                .collect(Collectors.joining());
        return new Heading((quantity + others).strip(), inRow(UNIT, column));
    }

    private String inRow(Pattern key, int column) {
        return above.stream()
                .filter(line -> key.matcher(key(line.cell(0))).matches())
                .map(line -> line.cell(column))
                .findFirst()
                .orElse("");
    }

    /** The value after a key, in the next cell or after a colon. */
    private Optional<String> stated(Pattern key) {
        return above.stream()
                .map(line -> line.cells().size() == 1 ? List.of(line.cell(0).split(":", 2)) : line.cells())
                .filter(cells -> cells.size() > 1
                        && key.matcher(key(cells.get(cells.size() - 2))).matches())
                .map(cells -> cells.get(cells.size() - 1).strip())
                .findFirst();
    }

    private static boolean isDssPath(List<Line> above) {
        return above.stream()
                                .filter(line -> PATH_PART.matcher(line.cell(0)).matches()
                                        && line.cell(1).isEmpty())
                                .count()
                        >= 3
                && above.stream()
                        .anyMatch(line -> UNIT.matcher(key(line.cell(0))).matches());
    }

    private static String key(String cell) {
        return new Heading(cell, "").key();
    }
}

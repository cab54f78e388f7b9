package io.tailwater.workbench.internal.sampling;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns of a wide table, one for each pass or sample. */
public final class NumberedColumns {
    private NumberedColumns() {}

    /** The columns that a setting names, or else those numbered from 1 after a usual stem; none if there is only one. */
    public static List<Column> find(Inputs inputs, Setting<List<String>> setting, Pattern stems) {
        if (inputs.has(setting)) {
            return inputs.columns(setting);
        }
        Table table = inputs.table().table();
        List<Column> found = headed(table, stems);
        if (found.size() < 2) {
            return List.of();
        }
        if (!countFromOne(found)) {
            throw new InputException(table.file() + ": the columns "
                    + Wording.list(found.stream().map(Column::name).toList())
                    + " are not numbered 1, 2, 3 and so on, each number once. Name those to use, in order, with --"
                    + setting.name() + ".");
        }
        return found;
    }

    /** The columns headed by a number and one of these stems, in the order of their numbers. */
    public static List<Column> headed(Table table, Pattern stems) {
        List<Column> found = table
                .columns(heading -> Ordinal.parse(heading.text())
                        .filter(ordinal -> stems.matcher(ordinal.stem()).matches())
                        .isPresent())
                .stream()
                .sorted(Comparator.comparingInt(NumberedColumns::number))
                .toList();
        // R saves the empty columns of a spreadsheet as X.1, X.2 and so on.
        boolean areEmpty = found.stream()
                .allMatch(column -> IntStream.range(0, table.rows()).allMatch(column::isMissing));
        return areEmpty ? List.of() : found;
    }

    public static boolean countFromOne(List<Column> columns) {
        return IntStream.range(0, columns.size()).allMatch(i -> number(columns.get(i)) == i + 1);
    }

    private static int number(Column column) {
        return Ordinal.parse(column.name()).orElseThrow().number();
    }
}

package io.tailwater.hydrology.internal.reading;

import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The titles and comments above a table, where some agencies state the unit. */
public final class Preamble {
    private static final int MOST_LINES = 100;
    private static final int LONGEST_LINE = 300;
    private static final Pattern ABOUT_THE_UNIT = Pattern.compile("(?i)unit|flow|discharge|release");
    /** RDB's comments describe columns by their codes, and stay as they were when someone converts a column. */
    private static final Pattern OF_A_USGS_COLUMN = Pattern.compile("00060|72137|30208");

    /** "Flows under 50 cfs are estimated" and "converted from cfs" do not say what the table is in. */
    private static final Pattern OF_ANOTHER_FLOW = Pattern.compile(
            "(?i)conver|multipl|divid|original|\\bfrom (c[fm]s|cu|m3|ft3)"
                    + "|(?<![\\w,.])(?!1,?000 ?cfs\\))\\d[\\d,.]*+ ?(k?c[fm]s|cu[bms ]|(m|ft)\\^?[3\u00b3]|m[gl]|l/s|gpm|a[cf]\\b|acre)");

    private Preamble() {}

    /** The unit that the lines above a table's header state, if they state just one. */
    public static Optional<FlowUnit> unitAbove(Table table, SourceFile file) {
        if (file.isWorkbook() || table.rowNumber(0) <= 2 || table.rowNumber(0) > MOST_LINES) {
            return Optional.empty();
        }
        List<Column> columns = table.columns(heading -> true);
        List<FlowUnit> units = file.text(note -> {})
                .lines()
                .limit(table.rowNumber(0) - 1L)
                .filter(line -> columns.stream()
                                .filter(column -> line.contains(column.name()))
                                .count()
                        < 2)
                .filter(line -> line.length() <= LONGEST_LINE
                        && ABOUT_THE_UNIT.matcher(line).find()
                        && !OF_ANOTHER_FLOW.matcher(line).find()
                        && !OF_A_USGS_COLUMN.matcher(line).find())
                .filter(line -> !UnitWords.isVolume(new Heading(line, "")))
                .flatMap(line -> UnitWords.named(line).stream())
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }
}

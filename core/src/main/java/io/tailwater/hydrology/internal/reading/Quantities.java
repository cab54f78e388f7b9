package io.tailwater.hydrology.internal.reading;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rows of a long table are mean discharge, where it also holds stage, temperature or daily extremes. */
final class Quantities {
    private static final List<String> CODES = List.of("parametercode", "parametercd", "parmcd");
    private static final List<String> NAMES = List.of(
            "param",
            "parameter",
            "parameterparam\u00e8tre",
            "parametername",
            "variable",
            "variablename",
            "sensortype",
            "characteristicname",
            "measure",
            "measurement",
            "quantity",
            "datatype",
            "type");
    private static final List<String> STATISTICS = List.of("statisticid", "statcd", "statistic", "stat");

    /** The Water Survey of Canada numbers discharge 1 in its archive, and 6 and 47 in real time. */
    private static final Set<String> CANADIAN_DISCHARGE = Set.of("1", "6", "47");

    private static final Pattern OTHER = Pattern.compile("\\b(level|stage|stg|height|elev(ation)?|depth|temp(erature)?"
            + "|storage|precip(itation)?|rain(fall)?|turbidity|conduct(ance|ivity)|oxygen|ph|velocity|sediment)\\b");
    private static final Pattern EXTREME = Pattern.compile("(?i)\\d+|.*\\b(min|max|median)(imum)?\\b.*");
    private static final String NOT_DISCHARGE = "another quantity than discharge in column ";

    private final Table table;
    private final @Nullable Column codes;
    private final @Nullable Column names;
    private final @Nullable Column statistics;
    private final @Nullable Column units;
    private final Set<String> keptNames;
    private final Set<String> otherUnits;

    /** {@code series} may be the name under which the rows to keep stand. */
    Quantities(DischargeColumns columns, @Nullable String series) {
        table = columns.table();
        units = columns.unit();
        codes = DischargeColumns.first(table, CODES);
        statistics = DischargeColumns.first(table, STATISTICS);
        names = codes == null
                ? namesIn(
                        table,
                        DischargeColumns.namesDischarge(columns.discharge().heading()))
                : null;
        Set<String> all = distinct(table, names);
        keptNames = Stream.<Predicate<String>>of(
                        name -> name.equalsIgnoreCase(series), Quantities::isDischarge, name -> !isOther(name))
                .map(test -> all.stream().filter(test).collect(Collectors.toSet()))
                .filter(kept -> !kept.isEmpty())
                .findFirst()
                .orElse(Set.of());
        Set<String> written = distinct(table, units);
        otherUnits = written.stream().anyMatch(unit -> UnitWords.named(unit).isPresent())
                ? written.stream()
                        .filter(unit -> unit.matches("(?i)ft|feet|m|(deg ?|\u00b0)?[cf]"))
                        .collect(Collectors.toSet())
                : Set.of();
    }

    /** Whether the row is used. If not, the log is told why. */
    boolean keeps(int row) {
        if (codes != null && !Reading.isDischarge(codes.text(row))) {
            return leaveOut(row, NOT_DISCHARGE, codes);
        }
        if (statistics != null
                && !Reading.isMeanOrInstant(statistics.text(row))
                && EXTREME.matcher(statistics.text(row)).matches()) {
            return leaveOut(row, "another statistic than the mean in column ", statistics);
        }
        if (names != null && !names.isMissing(row) && !keptNames.contains(names.text(row))) {
            table.log()
                    .interpret("Only the rows of " + Wording.list(new TreeSet<>(keptNames)) + " in column "
                            + Wording.quote(names.name()) + " were read as discharge.");
            return leaveOut(row, NOT_DISCHARGE, names);
        }
        return units == null || !otherUnits.contains(units.text(row)) || leaveOut(row, NOT_DISCHARGE, units);
    }

    /** What the row says that it holds, such as "Discharge (cfs)"; "" if the table does not say. */
    String name(int row) {
        return names == null || names.isMissing(row) ? "" : names.text(row);
    }

    /** Whether rows of different names are kept, such as inflow and outflow, which are then different series. */
    boolean areSeveral() {
        return keptNames.size() > 1;
    }

    void log() {
        Stream.of(codes, names, statistics)
                .flatMap(Stream::ofNullable)
                .forEach(column -> table.log().use(column.name(), "quantity", ""));
    }

    private boolean leaveOut(int row, String reason, Column column) {
        table.log().leaveOut(row, reason + Wording.quote(column.name()));
        return false;
    }

    /** A heading such as "type" may be about anything, so it counts only beside bare values, if it names quantities. */
    private static @Nullable Column namesIn(Table table, boolean headedAsDischarge) {
        return NAMES.stream()
                .flatMap(key -> Stream.ofNullable(DischargeColumns.first(table, List.of(key))))
                .filter(column -> column.heading().key().matches("(param|variable).*")
                        || (!headedAsDischarge
                                && distinct(table, column).stream()
                                        .anyMatch(name -> !isNumber(name) && (isDischarge(name) || isOther(name)))))
                .findFirst()
                .orElse(null);
    }

    private static boolean isDischarge(String name) {
        return Reading.isDischarge(name)
                || CANADIAN_DISCHARGE.contains(name)
                || (DischargeColumns.namesDischarge(new Heading(name, "")) && !isOther(name));
    }

    private static boolean isOther(String name) {
        return isNumber(name)
                || UnitWords.statesAnother(new Heading(name, ""))
                || OTHER.matcher(String.join(" ", new Heading(name, "").words()))
                        .find();
    }

    private static boolean isNumber(String name) {
        return name.chars().allMatch(Character::isDigit);
    }

    private static Set<String> distinct(Table table, @Nullable Column column) {
        return column == null
                ? Set.of()
                : IntStream.range(0, table.rows())
                        .filter(row -> !column.isMissing(row))
                        .mapToObj(column::text)
                        .collect(Collectors.toSet());
    }
}

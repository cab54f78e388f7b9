package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.WrittenUnit.Kind;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the tables that have a column of counts for each age, length class or year. */
final class WideTables {
    private static final Heading COUNT = new Heading("count", "");
    private static final Pattern YEAR =
            Pattern.compile("(?:x|y|yr|year|n|count|catch|freq)?((?:18|19|20|21)\\d\\d)(?:n|count|catch)?");
    /** R writes the heading 9+ as X9. or age9. */
    private static final Pattern AGE = Pattern.compile("(?:age|n[ ._]?age|[xan])?[ ._-]{0,2}(\\d{1,2})(\\.)?");

    private static final Pattern LENGTH_PREFIX = Pattern.compile("^(?:length|len|tl|fl|l|x)[ ._]{0,2}(?=[\\d<>])");
    private static final int FEWEST_CLASSES = 3;
    private static final int LONGEST_HEADING = 40;
    private static final int ROWS_SAMPLED = 500;

    private WideTables() {}

    /** The table in long form if it is wide, and otherwise as it is. */
    static Table stacked(Table table, FishTable.Sought sought) {
        boolean hasAge = has(table, ColumnRole.AGE, sought.namesAge());
        boolean hasLength = has(table, ColumnRole.LENGTH, sought.namesLength());
        boolean hasCount = has(table, ColumnRole.COUNT, sought.namesCount());
        Map<Column, String> ages = labeled(table, sought, WideTables::age);
        if (sought.ages() && !hasAge && ages.size() >= FEWEST_CLASSES && isRunOfAges(ages.values())) {
            return byAge(table, ages);
        }
        Map<Column, String> years = labeled(table, sought, WideTables::year);
        if (years.size() > 1 && !hasCount) {
            if (hasLength && !hasAge && sought.lengths()) {
                throw columnForEachYear(table, years);
            }
            return hasAge && !hasLength ? byYear(table, years) : table;
        }
        boolean lacksLengths = !hasLength && (hasAge ? !hasCount : sought.lengths());
        return lacksLengths ? byLength(table, labeled(table, sought, WideTables::length)) : table;
    }

    private static boolean has(Table table, ColumnRole role, boolean isNamed) {
        return isNamed || !FishHeadings.columns(table, role).isEmpty();
    }

    private static Table byAge(Table table, Map<Column, String> ages) {
        boolean areCounts = !mostRows(table, ages, WideTables::agree) && !mostRows(table, ages, WideTables::rises);
        return areCounts ? table.stacked(ages, new Heading("age", ""), COUNT) : table;
    }

    private static Table byYear(Table table, Map<Column, String> years) {
        boolean areCounts = SurveyYears.guess(table).isEmpty() && !risesDownward(table, years.keySet());
        return areCounts ? table.stacked(years, new Heading("year", ""), COUNT) : table;
    }

    private static Table byLength(Table table, Map<Column, String> classes) {
        // L1, L2 and L3 are lengths at ages, and not classes of length.
        boolean areCounts = classes.size() >= FEWEST_CLASSES
                && !classes.values().containsAll(List.of("1", "2"))
                && !mostRows(table, classes, WideTables::rises);
        return areCounts ? table.stacked(classes, new Heading("length", ""), COUNT) : table;
    }

    /** Analyses of length differ in whether they pool years, so the user chooses. */
    private static InputException columnForEachYear(Table table, Map<Column, String> years) {
        return new InputException(table.file() + ": the table has a column for each year ("
                + Wording.list(years.keySet().stream().map(Column::name).toList())
                + "), so a row is not one fish. Name the one to use with --count, or give the table the columns"
                + " year, length and count.");
    }

    /** The columns whose headings give a label; none if the user has named one of them. */
    private static Map<Column, String> labeled(
            Table table, FishTable.Sought sought, Function<String, Optional<String>> label) {
        Map<Column, String> labels = new LinkedHashMap<>();
        for (Column column : table.columns(heading -> heading.text().length() <= LONGEST_HEADING)) {
            label.apply(column.name().toLowerCase(Locale.ROOT)).ifPresent(text -> labels.put(column, text));
        }
        return labels.keySet().stream()
                        .anyMatch(column ->
                                sought.named().contains(column.heading().key()))
                ? Map.of()
                : labels;
    }

    private static Optional<String> year(String heading) {
        Matcher year = YEAR.matcher(new Heading(heading, "").key());
        return year.matches() ? Optional.of(year.group(1)) : Optional.empty();
    }

    private static Optional<String> age(String heading) {
        Matcher age = AGE.matcher(heading);
        if (age.matches()) {
            return Optional.of(age.group(1) + (age.group(2) == null ? "" : "+"));
        }
        // A lone X is what R calls a column of row names.
        return heading.equals("x")
                ? Optional.empty()
                : WrittenValue.of(heading, Kind.AGE).map(value -> heading);
    }

    private static Optional<String> length(String heading) {
        String text = LENGTH_PREFIX.matcher(heading).replaceFirst("");
        return text.matches("\\d{1,4}(\\.\\d{1,2})?")
                ? Optional.of(text)
                : WrittenValue.of(text, Kind.LENGTH).map(value -> text);
    }

    /** Whether over half of the rows that have several numbers in these columns pass a test. */
    private static boolean mostRows(Table table, Map<Column, String> columns, Predicate<double[]> test) {
        List<double[]> rows = IntStream.range(0, Math.min(table.rows(), ROWS_SAMPLED))
                .mapToObj(row -> columns.keySet().stream()
                        .mapToDouble(column -> plain(column.text(row)))
                        .filter(value -> !Double.isNaN(value))
                        .toArray())
                .filter(values -> values.length > 1)
                .toList();
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    /** As the ages of one fish by several readers do, which are also headed age1, age2 and so on. */
    private static boolean agree(double[] values) {
        return StatUtils.min(values) > 0 && StatUtils.max(values) - StatUtils.min(values) <= 2;
    }

    /** Whether no age comes twice and most follow on another, as lengths seldom do. */
    private static boolean isRunOfAges(Collection<String> labels) {
        double[] ages = labels.stream()
                .mapToDouble(label -> WrittenValue.of(label, Kind.AGE)
                        .map(WrittenValue::value)
                        .orElseGet(() -> plain(label)))
                .sorted()
                .toArray();
        long following = IntStream.range(1, ages.length)
                .filter(i -> ages[i] - ages[i - 1] == 1)
                .count();
        return Arrays.stream(ages).distinct().count() == ages.length && 2 * following >= ages.length;
    }

    /** As mean lengths at age do, and catches do not. */
    private static boolean risesDownward(Table table, Collection<Column> columns) {
        return columns.stream()
                .allMatch(column -> rises(IntStream.range(0, Math.min(table.rows(), ROWS_SAMPLED))
                        .mapToDouble(row -> plain(column.text(row)))
                        .filter(value -> !Double.isNaN(value))
                        .toArray()));
    }

    /** As the lengths of one fish at each age do. */
    private static boolean rises(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1] && values[i - 1] > 0);
    }

    /** A cell's rough size, for telling shapes apart; NaN if it is no plain number. */
    private static double plain(String cell) {
        return cell.matches("\\d{1,12}([.,]\\d{1,20})?")
                ? Double.parseDouble(cell.replaceFirst(",(?=\\d{3}$)", "").replace(',', '.'))
                : Double.NaN;
    }
}

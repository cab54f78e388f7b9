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
        boolean hasAge = sought.namesAge()
                || !FishHeadings.columns(table, ColumnRole.AGE).isEmpty();
        List<Column> lengths = FishHeadings.columns(table, ColumnRole.LENGTH);
        boolean hasLength = sought.namesLength() || !lengths.isEmpty();
        Map<Column, String> ages = labeled(table, WideTables::age);
        if (sought.ages() && !hasAge && ages.size() >= FEWEST_CLASSES && holdsCountsByAge(table, ages)) {
            return table.stacked(ages, new Heading("age", ""), COUNT);
        }
        Map<Column, String> years = labeled(table, WideTables::year);
        if (years.size() > 1
                && !sought.namesCount()
                && FishHeadings.columns(table, ColumnRole.COUNT).isEmpty()) {
            if (hasAge && !hasLength && SurveyYears.guess(table).isEmpty() && !risesDownward(table, years.keySet())) {
                return table.stacked(years, new Heading("year", ""), COUNT);
            } else if (hasLength && !hasAge && sought.lengths()) {
                throw new InputException(table.file() + ": the table has a column for each year ("
                        + Wording.list(years.keySet().stream().map(Column::name).toList())
                        + "), so a row is not one fish. Name the one to use with --count, or give the table the columns"
                        + " year, length and count.");
            }
        }
        Map<Column, String> classes = labeled(table, WideTables::length);
        if (sought.lengths()
                && !hasLength
                && years.isEmpty()
                && classes.size() >= FEWEST_CLASSES
                && classes.keySet().stream()
                        .noneMatch(column -> column.heading().key().startsWith("age"))
                && (hasAge || !sought.ages() || ages.size() < classes.size() || !isRunOfAges(ages.values()))) {
            return table.stacked(classes, new Heading("length", ""), COUNT);
        }
        return table;
    }

    private static Map<Column, String> labeled(Table table, Function<String, Optional<String>> label) {
        Map<Column, String> labels = new LinkedHashMap<>();
        for (Column column : table.columns(heading -> heading.text().length() <= LONGEST_HEADING)) {
            label.apply(column.name().toLowerCase(Locale.ROOT)).ifPresent(text -> labels.put(column, text));
        }
        return labels;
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

    /** Columns such as age1 may instead hold each fish's age by several readers, or its length at each age. */
    private static boolean holdsCountsByAge(Table table, Map<Column, String> ages) {
        if (!isRunOfAges(ages.values())) {
            return false;
        }
        List<double[]> rows = IntStream.range(0, Math.min(table.rows(), ROWS_SAMPLED))
                .mapToObj(row -> ages.keySet().stream()
                        .mapToDouble(column -> plain(column.text(row)))
                        .filter(value -> !Double.isNaN(value))
                        .toArray())
                .filter(values -> values.length > 1)
                .toList();
        Predicate<double[]> agree =
                values -> StatUtils.min(values) > 0 && StatUtils.max(values) - StatUtils.min(values) <= 2;
        return !rows.isEmpty()
                && 2 * rows.stream().filter(agree).count() <= rows.size()
                && 2 * rows.stream().filter(WideTables::rises).count() <= rows.size();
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

package io.tailwater.study.internal.calibration;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.stats.Span;
import io.tailwater.study.internal.keys.FishKeys;
import io.tailwater.study.internal.keys.MonitoringKeys;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a monitoring table, and makes one count of each year and age from its rows. */
final class SeriesTable {
    private static final ColumnRole YEAR =
            ColumnRole.of("year", "(survey|sample|sampling|water|calendar)?(year|yr)|wy");
    private static final ColumnRole YEAR_CLASS = ColumnRole.of("year", "(brood|hatch)(year|yr)|yearclass|cohort");
    private static final ColumnRole DATE = ColumnRole.of("year", "(survey|sample|sampling)?(date|season)|winter");
    private static final ColumnRole VALUE = ColumnRole.of(
            "value",
            "value|(abundance|catch)?index|cpue|cpe|density|estimate|total|qty|"
                    + ColumnRole.COUNT.usual().pattern());
    private static final ColumnRole GEAR = ColumnRole.of("gear", "(sampling|survey)?(gear|method)(type|name|code)?");
    /** These are never guessed, since a value may be per effort already, and an error may be of something else. */
    private static final Map<Key<String>, Pattern> UNNAMED = Map.of(
            MonitoringKeys.EFFORT, Pattern.compile("effort.*|hours|tows|hauls|netnights"),
            MonitoringKeys.SE, Pattern.compile("se|(std|standard)err(or)?"));

    private static final Set<String> OF_RATES = Set.of("cpue", "cpe", "density", "per");
    private static final Pattern AGE_HEADING = Pattern.compile("(?i)age[ ._-]?(\\d{1,2}\\+?)");
    private static final Pattern YEAR_HEADING = Pattern.compile("[Xx]?((?:18|19|20|21)\\d\\d)");

    /** What a table holds, by year and then age. */
    record Counts(boolean hasAges, boolean hasEffort, List<Series.Row> rows, ReadingSummary reading) {}

    private final YamlNode node;
    private final YamlNode columns;
    private final Map<String, List<String>> where;
    private final int age;

    /** {@code age} is that of the fish, if the table has no column of ages. */
    SeriesTable(YamlNode node, int age) {
        this.node = node;
        this.age = age;
        columns = node.read(MonitoringKeys.COLUMNS);
        where = node.read(FishKeys.WHERE);
    }

    Counts read(SourceFile file, Consumer<String> notes) {
        Set<String> named = Stream.concat(
                        where.keySet().stream(),
                        columns.entries().values().stream().map(YamlNode::text))
                .map(heading -> new Heading(heading, "").key())
                .collect(Collectors.toSet());
        Table written = TableReader.read(
                file,
                heading -> named.contains(heading.key())
                        || Stream.of(YEAR, YEAR_CLASS, DATE, VALUE).anyMatch(role -> role.fits(heading)),
                notes);
        Table table = columns.has(MonitoringKeys.VALUE) ? written : inLongForm(written, named);
        List<Column> all = table.columns(heading -> true);
        return counts(FishTable.of(table, where, notes), table.equals(written) ? null : all.get(all.size() - 1));
    }

    /** A column for each age or year can only hold counts here, whatever their sizes. */
    private Table inLongForm(Table table, Set<String> named) {
        Heading count = new Heading("count", "");
        Map<Column, String> years = labeled(table, YEAR_HEADING);
        if (years.size() > 1
                && !columns.has(MonitoringKeys.YEAR)
                && table.columns(YEAR::fits).isEmpty()) {
            return table.stacked(years, new Heading("year", ""), count);
        }
        if (node.has(MonitoringKeys.AGE) || columns.has(MonitoringKeys.AGE_COLUMN)) {
            return table;
        }
        Map<Column, String> ages = labeled(table, AGE_HEADING);
        return ages.size() > 1
                ? table.stacked(ages, new Heading("age", ""), count)
                : FishTable.inLongForm(table, new FishTable.Sought(true, false, false, false, false, named));
    }

    private static Map<Column, String> labeled(Table table, Pattern label) {
        Map<Column, String> labels = new LinkedHashMap<>();
        for (Column column : table.columns(heading -> true)) {
            Matcher heading = label.matcher(column.name());
            if (heading.matches()) {
                labels.put(column, heading.group(1));
            }
        }
        return labels;
    }

    /** {@code stacked} holds the cells of a wide table. */
    private Counts counts(FishTable all, @Nullable Column stacked) {
        Column year = find(all, MonitoringKeys.YEAR, YEAR)
                .or(() -> find(all, MonitoringKeys.YEAR, DATE))
                .or(() -> find(all, MonitoringKeys.YEAR, YEAR_CLASS))
                .orElseThrow(() -> lacks(all, MonitoringKeys.YEAR));
        Optional<Column> ages = ageColumn(all);
        Optional<Column> gear = find(all, MonitoringKeys.GEAR, GEAR);
        Optional<Column> effort = find(all, MonitoringKeys.EFFORT, null);
        Optional<Column> se = find(all, MonitoringKeys.SE, null);
        Column value = Optional.ofNullable(stacked)
                .or(() -> find(all, MonitoringKeys.VALUE, VALUE))
                .or(() -> onlyOther(
                        all,
                        Stream.of(Optional.of(year), ages, gear, effort, se)
                                .flatMap(Optional::stream)
                                .toList()))
                .orElseThrow(() -> lacks(all, MonitoringKeys.VALUE));
        all.use(value, VALUE);
        if (effort.isPresent() && value.heading().words().stream().anyMatch(OF_RATES::contains)) {
            all.note("column " + Wording.quote(value.name())
                    + " was divided by the effort. If it is per effort already, leave out columns.effort.");
        }
        FishTable dated = SeriesCells.dated(SeriesCells.surveyed(all, value, effort.orElse(null)), year);
        FishTable rows =
                ages.map(column -> ofAges(dated.having(column), column)).orElse(dated);
        rows.notePooled(ColumnRole.SPECIES, List.of());
        double[] values = SeriesCells.values(rows, value);
        double[] agesOf = ages.map(rows::ages).orElseGet(() -> filled(rows, age));
        int[] years = surveyYears(rows, year, agesOf);
        double[] efforts =
                effort.map(column -> SeriesCells.efforts(rows, column)).orElseGet(() -> filled(rows, 1));
        double[] errors = se.map(column -> SeriesCells.errors(rows, column)).orElseGet(() -> filled(rows, Double.NaN));
        List<String> gears =
                gear.map(column -> SeriesCells.gears(rows, column)).orElse(Collections.nCopies(rows.size(), ""));
        Map<Series.Row, Series.Row> counts =
                new TreeMap<>(Comparator.comparingInt(Series.Row::year).thenComparingInt(Series.Row::age));
        for (int i = 0; i < rows.size(); i++) {
            Series.Row row = new Series.Row(years[i], (int) agesOf[i], gears.get(i), values[i], efforts[i], errors[i]);
            Series.Row earlier = counts.get(row);
            if (earlier != null && (effort.isEmpty() || !earlier.gear().equals(row.gear()))) {
                throw rows.error(
                        i,
                        year,
                        "has a second row" + (ages.isPresent() ? " of age " + row.age() : "")
                                + ". Choose one river, species or gear with where. To add up a year's samples, name their columns.effort.");
            }
            counts.merge(row, row, SeriesTable::sum);
        }
        List<Series.Row> read = List.copyOf(counts.values());
        if (read.size() < rows.size()) {
            checkSums(read, rows);
        }
        noteAbsentAges(read, rows);
        return new Counts(
                ages.isPresent(), effort.isPresent(), read, rows.table().log().summary());
    }

    private Optional<Column> ageColumn(FishTable all) {
        Optional<Column> ages = node.has(MonitoringKeys.AGE) && !columns.has(MonitoringKeys.AGE_COLUMN)
                ? Optional.empty()
                : find(all, MonitoringKeys.AGE_COLUMN, ColumnRole.AGE);
        if (ages.isPresent()) {
            Stream.of(MonitoringKeys.AGE, MonitoringKeys.CATCHABILITY)
                    .forEach(key -> node.get(key).forbid("this is for an index without a column of ages."));
        } else {
            node.get(MonitoringKeys.AGES).forbid("the table has no column of ages. For an index of one age, give age.");
        }
        return ages;
    }

    /** A year class is counted as many years after it hatched as it is old. */
    private int[] surveyYears(FishTable rows, Column year, double[] ages) {
        int[] years = SeriesCells.years(rows, year);
        if (!YEAR_CLASS.fits(year.heading()) || Arrays.stream(ages).allMatch(each -> each == 0)) {
            return years;
        }
        String column = "column " + Wording.quote(year.name());
        if (columns.has(MonitoringKeys.YEAR)) {
            rows.note(column
                    + " was read as the year of the survey. If it is the year of hatching, leave out columns.year.");
            return years;
        }
        rows.note(column + " was read as the year of hatching, so the age was added to date each survey.");
        return IntStream.range(0, years.length)
                .map(i -> years[i] + (int) ages[i])
                .toArray();
    }

    private static Series.Row sum(Series.Row one, Series.Row other) {
        return new Series.Row(
                one.year(),
                one.age(),
                one.gear(),
                one.value() + other.value(),
                one.effort() + other.effort(),
                StrictMath.hypot(one.se(), other.se()));
    }

    /** A sample that has no row for an age that it did not catch would drop out of that age's effort. */
    private static void checkSums(List<Series.Row> counts, FishTable rows) {
        for (int i = 1; i < counts.size(); i++) {
            Series.Row one = counts.get(i - 1);
            Series.Row other = counts.get(i);
            if (one.year() == other.year() && Math.abs(one.effort() / other.effort() - 1) > 1e-9) {
                throw new InputException(rows.table().file() + ": the samples of " + one.year()
                        + " add up to an effort of " + Wording.number(one.effort()) + " for age " + one.age() + " and "
                        + Wording.number(other.effort()) + " for age " + other.age()
                        + ". Give each sample a row for every age, with 0 where it caught none.");
            }
        }
        rows.note("the counts of one year were added, and so were their efforts."
                + " If its rows repeat the effort of one sample, add their counts into one row.");
    }

    private static void noteAbsentAges(List<Series.Row> counts, FishTable rows) {
        long absent = counts.stream().map(Series.Row::year).distinct().count()
                        * counts.stream().map(Series.Row::age).distinct().count()
                - counts.size();
        if (absent > 0) {
            rows.note(
                    "in years that were surveyed, " + Wording.count(absent, "count") + " of an age "
                            + (absent == 1 ? "is" : "are")
                            + " missing, and taken as not sampled. Where no fish of the age were caught, write 0, or the fit will be too high.");
        }
    }

    private static Optional<Column> onlyOther(FishTable rows, List<Column> taken) {
        List<Column> others = rows.table().columns(heading -> !heading.text().isEmpty()).stream()
                .filter(column -> !taken.contains(column))
                .toList();
        return others.stream().filter(column -> others.size() == 1).findFirst();
    }

    /** A plus group is no year class. */
    private FishTable ofAges(FishTable rows, Column column) {
        double[] ages = rows.ages(column);
        Span wanted = node.find(MonitoringKeys.AGES).orElse(new Span(0, MonitoringKeys.OLDEST_AGE));
        int pooled = rows.plusGroup(column).orElse(Integer.MAX_VALUE);
        return rows.keep(
                i -> ages[i] < pooled && wanted.contains((int) ages[i]), "a plus group, or an age outside " + wanted);
    }

    private Optional<Column> find(FishTable rows, Key<String> key, @Nullable ColumnRole usual) {
        Optional<String> named = columns.find(key);
        Pattern likely = UNNAMED.get(key);
        if (named.isEmpty() && likely != null) {
            rows.table()
                    .columns(heading -> likely.matcher(heading.key()).matches())
                    .forEach(column ->
                            rows.note("column " + Wording.quote(column.name()) + " was not used. To use it, name it as "
                                    + columns.get(key).path() + "."));
        }
        Optional<Column> found = named.isEmpty() && usual != null
                ? rows.guess(usual, "as " + columns.get(key).path())
                : named.filter(heading -> !heading.equals(SurveyColumns.NONE))
                        .map(heading ->
                                columns.get(key).blame(() -> rows.table().column(heading)));
        found.ifPresent(column -> rows.use(column, usual == null ? ColumnRole.of(key.name(), "") : usual));
        return found;
    }

    private InputException lacks(FishTable rows, Key<String> key) {
        return rows.table()
                .lacks(
                        "column for the " + key.name(),
                        "Name it as " + columns.get(key).path() + ".");
    }

    private static double[] filled(FishTable rows, double value) {
        return DoubleStream.generate(() -> value).limit(rows.size()).toArray();
    }
}

package io.tailwater.study.internal.calibration;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.stats.Span;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.internal.keys.FishKeys;
import io.tailwater.study.internal.keys.MonitoringKeys;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.YamlNode;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of a study's {@code monitoring}, and the reading of its table. */
public final class SeriesSection {
    private static final ColumnRole YEAR =
            ColumnRole.of("year", "(survey|sample|sampling|brood|water|calendar)?(year|yr)|wy|yearclass");
    private static final ColumnRole VALUE = ColumnRole.of(
            "value",
            "value|(abundance|catch)?index|cpue|cpe|density|estimate|total|qty|"
                    + ColumnRole.COUNT.usual().pattern());
    private static final ColumnRole GEAR = ColumnRole.of("gear", "(sampling|survey)?(gear|method)(type|name|code)?");
    /** These are never guessed, since a value may be per effort already, and an error may be of something else. */
    private static final Map<Key<String>, Pattern> UNNAMED = Map.of(
            MonitoringKeys.EFFORT, Pattern.compile("effort.*|hours|tows|hauls|netnights"),
            MonitoringKeys.SE, Pattern.compile("se|(std|standard)err(or)?"));

    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[<>~=(+\\-.,\\s\u2212]*+\\d");
    private static final Pattern CODE = Pattern.compile("-(1|9+)([.,]0*)?");
    private static final int MOST_YEARS = 200;
    private static final int MOST_COUNTS = 1_000;
    private static final double LARGEST = 1e15;

    private final String name;
    private final YamlNode node;
    private final YamlNode columns;
    private final Map<String, List<String>> where;
    private final boolean ofAllFish;
    private final int age;

    public SeriesSection(String name, YamlNode node, boolean hasPopulation) {
        this.name = name;
        this.node = node;
        if (!node.has(FishKeys.SURVEY)) {
            node.read(MonitoringKeys.FILE);
        }
        columns = node.read(MonitoringKeys.COLUMNS);
        where = node.read(FishKeys.WHERE);
        YamlNode stated = node.read(MonitoringKeys.AGE);
        ofAllFish = stated.is(MonitoringKeys.ALL_FISH);
        age = stated.unless(MonitoringKeys.ALL_FISH)
                .optional(MonitoringKeys.ONE_AGE::read)
                .orElse(0);
        if (!hasPopulation) {
            node.get(MonitoringKeys.CATCHABILITY).forbid("this turns an index into fish, so it needs a population.");
            if (ofAllFish) {
                throw stated.error(
                        "an index of all ages needs a population. Without one, give the age of most of its fish.");
            }
        }
    }

    public SeriesSource source() {
        return new SeriesSource(
                name,
                node.find(MonitoringKeys.FILE).orElse(null),
                node.find(FishKeys.SURVEY).orElse(null));
    }

    /** Reads its table from among a study's attachments. */
    public Series read(Map<String, SourceFile> attachments, Consumer<String> notes) {
        SourceFile file = attachments.get(source().attachment());
        if (file == null) {
            throw node.has(MonitoringKeys.FILE)
                    ? node.get(MonitoringKeys.FILE)
                            .error(Wording.quote(source().attachment()) + " was not sent with the study.")
                    : node.get(FishKeys.SURVEY)
                            .error("a stored survey is on a platform, not here. Add its file, or run with --server.");
        }
        Series series = seriesOf(table(file, notes));
        List<Integer> years = series.years();
        if (years.size() < series.fewestSurveys()) {
            throw node.error("the series has " + Wording.count(years.size(), "surveyed year") + ", and a fit needs "
                    + series.fewestSurveys() + (series.hasAges() ? "" : ", or 6 with counts by age")
                    + ". A hindcast needs one more.");
        }
        if (series.lastYear() - years.get(0) >= MOST_YEARS || series.rows().size() > MOST_COUNTS) {
            throw node.error("a series may span " + MOST_YEARS + " years and hold "
                    + Wording.count(MOST_COUNTS, "count") + ". Keep fewer with where or ages.");
        }
        if (series.rows().stream()
                        .filter(row -> row.value() > 0)
                        .map(Series.Row::year)
                        .distinct()
                        .count()
                < 3) {
            throw node.error("fish were caught in fewer than 3 years, which is too few to fit.");
        }
        return series;
    }

    private FishTable table(SourceFile file, Consumer<String> notes) {
        Set<String> named = Stream.concat(
                        where.keySet().stream(),
                        columns.entries().values().stream().map(YamlNode::text))
                .map(heading -> new Heading(heading, "").key())
                .collect(Collectors.toSet());
        Table table = TableReader.read(
                file, heading -> named.contains(heading.key()) || YEAR.fits(heading) || VALUE.fits(heading), notes);
        boolean agesAreOpen = !columns.has(MonitoringKeys.VALUE) && !columns.has(MonitoringKeys.AGE_COLUMN);
        return FishTable.of(
                agesAreOpen
                        ? FishTable.inLongForm(table, new FishTable.Sought(true, false, false, false, false, named))
                        : table,
                where,
                notes);
    }

    private Series seriesOf(FishTable all) {
        Column year = find(all, MonitoringKeys.YEAR, YEAR).orElseThrow(() -> lacks(all, MonitoringKeys.YEAR));
        Optional<Column> ages = node.has(MonitoringKeys.AGE) && !columns.has(MonitoringKeys.AGE_COLUMN)
                ? Optional.empty()
                : find(all, MonitoringKeys.AGE_COLUMN, ColumnRole.AGE);
        Optional<Column> gear = find(all, MonitoringKeys.GEAR, GEAR);
        Optional<Column> effort = find(all, MonitoringKeys.EFFORT, null);
        Optional<Column> se = find(all, MonitoringKeys.SE, null);
        Column value = find(all, MonitoringKeys.VALUE, VALUE)
                .or(() -> onlyOther(all, year))
                .orElseThrow(() -> lacks(all, MonitoringKeys.VALUE));
        if (ages.isPresent()) {
            Stream.of(MonitoringKeys.AGE, MonitoringKeys.CATCHABILITY)
                    .forEach(key -> node.get(key).forbid("this is for an index without a column of ages."));
        } else {
            node.get(MonitoringKeys.AGES).forbid("the table has no column of ages. For an index of one age, give age.");
        }
        FishTable dated = surveyed(all, value).having(year);
        FishTable rows =
                ages.map(column -> ofAges(dated.having(column), column)).orElse(dated);
        rows.notePooled(ColumnRole.SPECIES, List.of());
        double[] years = rows.numbers(year, 1800, 2200, "Use a year of four digits.");
        double[] values = rows.numbers(value, 0, LARGEST, "Use the count or index, or leave it empty for no survey.");
        double[] agesOf = ages.map(rows::ages).orElseGet(() -> filled(rows, age));
        double[] efforts = effort.map(column -> rows.numbers(column, 1e-9, LARGEST, "Use the effort, above 0."))
                .orElseGet(() -> filled(rows, 1));
        double[] errors = se.map(column -> rows.numbers(column, 0, LARGEST, "Use the standard error."))
                .orElseGet(() -> filled(rows, Double.NaN));
        List<String> gears = gear.map(rows::groups).orElse(Collections.nCopies(rows.size(), ""));
        Map<Series.Row, Series.Row> counts =
                new TreeMap<>(Comparator.comparingInt(Series.Row::year).thenComparingInt(Series.Row::age));
        for (int i = 0; i < rows.size(); i++) {
            Series.Row row =
                    new Series.Row((int) years[i], (int) agesOf[i], gears.get(i), values[i], efforts[i], errors[i]);
            Series.Row earlier = counts.get(row);
            if (years[i] != row.year()) {
                throw rows.error(i, year, "is not a whole year.");
            } else if (Double.isNaN(efforts[i])) {
                throw rows.error(
                        i, effort.orElseThrow(), "is no effort, and the row has a count. Give both or neither.");
            } else if (earlier != null && (effort.isEmpty() || !earlier.gear().equals(row.gear()))) {
                throw rows.error(
                        i,
                        year,
                        "has a second row" + (ages.isPresent() ? " of age " + row.age() : "")
                                + ". Choose one river, species or gear with where. To add up a year's samples, name their columns.effort.");
            }
            counts.put(row, earlier == null ? row : sum(earlier, row, rows));
        }
        Series series = new Series(
                name,
                ages.isPresent(),
                ofAllFish,
                effort.isPresent(),
                node.find(MonitoringKeys.CATCHABILITY).orElse(null),
                List.copyOf(counts.values()),
                rows.table().log().summary());
        noteAbsentAges(series, rows);
        return series;
    }

    private static Series.Row sum(Series.Row one, Series.Row other, FishTable rows) {
        rows.table().log().interpret("The counts of one year were added, and so were their efforts.");
        return new Series.Row(
                one.year(),
                one.age(),
                one.gear(),
                one.value() + other.value(),
                one.effort() + other.effort(),
                StrictMath.hypot(one.se(), other.se()));
    }

    /** The rows whose value is meant as a number. One such as "12*" is, and is then refused as it is read. */
    private static FishTable surveyed(FishTable rows, Column value) {
        List<String> cells = rows.texts(value);
        IntPredicate isSurveyed = i -> LIKE_A_NUMBER.matcher(cells.get(i)).lookingAt()
                && !CODE.matcher(cells.get(i)).matches();
        List<String> words = IntStream.range(0, cells.size())
                .filter(isSurveyed.negate())
                .filter(i -> !cells.get(i).isEmpty())
                .mapToObj(i -> Wording.quote(cells.get(i)) + " (row " + rows.rowNumber(i) + ")")
                .toList();
        if (!words.isEmpty()) {
            rows.note("in column " + Wording.quote(value.name()) + ", these were read as no survey: "
                    + Wording.list(words) + ". If one means that no fish were caught, write 0.");
        }
        return rows.keep(isSurveyed, "no survey");
    }

    /** A plus group is no year class. */
    private FishTable ofAges(FishTable rows, Column column) {
        double[] ages = rows.ages(column);
        Span wanted = node.find(MonitoringKeys.AGES).orElse(new Span(0, MonitoringKeys.OLDEST_AGE));
        int pooled = rows.plusGroup(column).orElse(Integer.MAX_VALUE);
        return rows.keep(
                i -> ages[i] < pooled && wanted.contains((int) ages[i]), "a plus group, or an age outside " + wanted);
    }

    private static void noteAbsentAges(Series series, FishTable rows) {
        int absent =
                series.years().size() * series.ages().size() - series.rows().size();
        if (absent > 0) {
            rows.note(
                    "in years that were surveyed, " + Wording.count(absent, "count") + " of an age "
                            + (absent == 1 ? "is" : "are")
                            + " missing, and taken as not sampled. Where no fish of the age were caught, write 0, or the fit will be too high.");
        }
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

    private static Optional<Column> onlyOther(FishTable rows, Column year) {
        List<Column> others =
                rows.table().columns(heading -> !heading.text().isEmpty() && !heading.equals(year.heading()));
        Optional<Column> only =
                others.stream().filter(column -> others.size() == 1).findFirst();
        only.ifPresent(column -> rows.use(column, VALUE));
        return only;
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

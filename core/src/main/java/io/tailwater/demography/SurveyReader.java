package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.TableReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of fish: one row a fish, or one row an age with a count. */
public final class SurveyReader {
    /** Older than any fish known. */
    public static final int MAX_AGE = 500;

    private static final FishTally TALLY = new FishTally("fish.columns.count", "fish.where");

    private final FishTable table;
    private final SurveyColumns columns;

    private SurveyReader(
            SourceFile file, Map<String, List<String>> where, SurveyColumns columns, Consumer<String> notes) {
        Set<String> named = Stream.concat(
                        where.keySet().stream(),
                        Stream.of(columns.age(), columns.count(), columns.length(), columns.weight(), columns.year()))
                .filter(Objects::nonNull)
                .map(name -> new Heading(name, "").key())
                .collect(Collectors.toSet());
        Predicate<Heading> isKnown = heading -> named.contains(heading.key())
                || Stream.of(ColumnRole.AGE, ColumnRole.COUNT, ColumnRole.LENGTH)
                        .anyMatch(role -> role.fits(heading));
        FishTable.Sought sought = new FishTable.Sought(
                true, false, columns.age() != null, columns.length() != null, columns.count() != null, named);
        this.table = new FishTable(new SelectedRows(
                WideTables.stacked(TableReader.read(file, isKnown, notes), sought), where, true, notes));
        this.columns = columns;
    }

    /**
     * Reads the rows that pass {@code where} as one survey: for each column it names, the values to keep.
     *
     * @param withLengths whether lengths are needed; if not, their column is left unread
     * @param notes hears of guessed columns, rows left out, years pooled and whatever looks doubtful
     */
    public static FishSurvey read(
            SourceFile file,
            Map<String, List<String>> where,
            SurveyColumns columns,
            boolean withLengths,
            Consumer<String> notes) {
        return new SurveyReader(file, where, columns, notes).read(withLengths, null, false, false);
    }

    /**
     * The same, but the catches of each year in a year column are kept apart.
     *
     * @param lengthUnit that of a length column whose heading does not say; null for mm
     */
    public static FishSurvey readByYear(
            SourceFile file,
            Map<String, List<String>> where,
            SurveyColumns columns,
            boolean withLengths,
            @Nullable FishUnit lengthUnit,
            Consumer<String> notes) {
        return new SurveyReader(file, where, columns, notes).read(withLengths, lengthUnit, true, false);
    }

    /** The same, but fish with a length and no age are counted too, by an age-length key of their own survey. */
    public static FishSurvey readWithUnaged(
            SourceFile file,
            Map<String, List<String>> where,
            SurveyColumns columns,
            boolean withLengths,
            @Nullable FishUnit lengthUnit,
            Consumer<String> notes) {
        return new SurveyReader(file, where, columns, notes).read(withLengths, lengthUnit, true, true);
    }

    private FishSurvey read(boolean withLengths, @Nullable FishUnit lengthUnit, boolean byYear, boolean keysUnaged) {
        Column age = find(ColumnRole.AGE, columns.age()).orElseThrow(() -> lacks("age"));
        Optional<Column> count = countColumn(age);
        Optional<Column> length = withLengths
                ? Optional.of(find(ColumnRole.LENGTH, columns.length()).orElseThrow(() -> lacks("length")))
                : Optional.empty();
        // A column that is named must be there, whether or not this study reads it.
        Stream.of(columns.length(), columns.weight())
                .filter(name -> name != null && !name.equals(SurveyColumns.NONE))
                .forEach(table.table()::column);

        Optional<Column> keyedBy = keysUnaged && table.texts(age).contains("")
                ? length.or(() -> find(ColumnRole.LENGTH, columns.length()))
                : Optional.empty();
        FishTable rows = keyedBy.map(column -> FishTally.agedOrMeasured(table, age, column))
                .orElseGet(() -> table.having(age));
        double[] ages = rows.ages(age);
        Optional<Column> year = byYear ? yearColumn() : Optional.empty();
        year.ifPresent(column -> table.use(column, SurveyYears.YEAR));
        count.ifPresent(column -> table.use(column, ColumnRole.COUNT));
        List<String> surveys =
                year.map(column -> SurveyYears.labels(rows, column)).orElse(SurveyYears.none(rows));
        double[] counts = count.map(column -> TALLY.counts(rows, column, columns.count() == null, "age", ages, surveys))
                .orElseGet(() -> Arrays.stream(ages).map(each -> 1).toArray());
        length.ifPresent(column -> rows.having(column, "were left out of the growth fit"));
        double[] lengths = length.or(() -> keyedBy)
                .map(column -> rows.lengthsMm(column, lengthUnit))
                .orElseGet(() -> Arrays.stream(ages).map(each -> Double.NaN).toArray());
        if (length.isPresent() && SurveyYears.distinct(surveys).size() > 1) {
            rows.note("growth is fitted to the fish of all years together.");
        }
        FishTally.noteFractions(rows, ages);
        if (year.isEmpty()) {
            SurveyYears.guess(table.table()).ifPresent(column -> notePooled(rows, column, byYear));
        }
        noteDoubts(age, keyedBy.isPresent(), count.isPresent());
        OptionalInt plusGroup = rows.plusGroup(age);
        SurveyCounts aged = TALLY.ofAged(rows, ages, surveys, counts);
        SurveyCounts all = keyedBy.isEmpty() ? aged : TALLY.withUnaged(aged, rows, ages, lengths, surveys, counts);
        int[] fitted = IntStream.range(0, ages.length)
                .filter(i -> ages[i] < plusGroup.orElse(Integer.MAX_VALUE) && !Double.isNaN(lengths[i]))
                .toArray();
        if (length.isPresent()) {
            rows.checkLengthsAtAge(ages, lengths);
        }
        if (length.isPresent() && count.isPresent()) {
            boolean areMeans = FishTally.areMeanLengths(
                    rows.at(fitted), age, length.get(), year.stream().toList());
            fitted = eachFish(rows, fitted, areMeans, count.get(), pick(counts, fitted));
        }
        return new FishSurvey(
                pick(ages, fitted),
                pick(lengths, fitted),
                all.below(plusGroup),
                count.isEmpty() ? null : uncounted(FishTally.labels(aged, surveys), ages, counts),
                Arrays.stream(counts).noneMatch(each -> each > Math.floor(each)),
                plusGroup,
                table.table().log().summary());
    }

    /** The measured rows' positions, each as often as its count says, if all are whole and not too many. */
    private static int[] eachFish(FishTable rows, int[] measured, boolean areMeans, Column count, double[] counts) {
        if (areMeans
                || Arrays.stream(counts).anyMatch(each -> Double.isNaN(each) || each % 1 > 0)
                || Arrays.stream(counts).mapToLong(each -> (long) each).sum() > CountedFish.MOST_FISH) {
            rows.note("growth takes each row's length once, whatever its count.");
            return measured;
        }
        return Arrays.stream(CountedFish.positions(rows.at(measured), count, counts, TALLY.advice()))
                .map(i -> measured[i])
                .toArray();
    }

    private static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
    }

    private void noteDoubts(Column age, boolean isKeyed, boolean isCounted) {
        table.notePooled(ColumnRole.SPECIES, List.of());
        table.notePooled(ColumnRole.SITE, List.of());
        if (!isCounted) {
            table.noteRepeatedFish(List.of());
        }
        if (!isKeyed) {
            FishTally.noteSubsample(table, age, "set fish.age_length_key to true");
        }
    }

    private Optional<Column> countColumn(Column age) {
        Optional<Column> named = find(ColumnRole.COUNT, columns.count());
        if (named.isPresent()) {
            return named;
        }
        CountColumns others = new CountColumns(table, age);
        if (columns.count() != null) {
            others.noteRuledOut("as fish.columns.count");
            return named;
        }
        Optional<Column> perEffort = others.perEffort();
        if (perEffort.isEmpty()) {
            List<String> read = Arrays.asList(age.name(), columns.length(), columns.weight(), columns.year());
            others.noteUncounted(
                    table.table().columns(heading -> read.contains(heading.text())), "as fish.columns.count");
        }
        return perEffort;
    }

    /** Each survey's ages that have no count; null if some age has several rows, as in a list of fish. */
    private static @Nullable Map<String, Set<Integer>> uncounted(List<String> surveys, double[] ages, double[] counts) {
        Set<Map.Entry<String, Integer>> seen = new HashSet<>();
        Map<String, Set<Integer>> uncounted = new HashMap<>();
        for (int i = 0; i < ages.length; i++) {
            if (Double.isNaN(ages[i]) || !seen.add(Map.entry(surveys.get(i), (int) ages[i]))) {
                return null;
            } else if (Double.isNaN(counts[i])) {
                uncounted
                        .computeIfAbsent(surveys.get(i), survey -> new HashSet<>())
                        .add((int) ages[i]);
            }
        }
        return uncounted;
    }

    /** Only a plain heading is taken unasked, so that a study whose table has just dates keeps its results. */
    private Optional<Column> yearColumn() {
        String name = columns.year();
        if (name == null) {
            return table.table().columns(SurveyYears.YEAR::fits).stream().findFirst();
        }
        return SurveyColumns.NONE.equals(name)
                ? Optional.empty()
                : Optional.of(table.table().column(name));
    }

    private Optional<Column> find(ColumnRole role, @Nullable String name) {
        if (SurveyColumns.NONE.equals(name)) {
            return Optional.empty();
        }
        Optional<Column> column = name == null
                ? table.guess(role, "as fish.columns." + role.name())
                : Optional.of(table.table().column(name));
        column.ifPresent(found -> table.use(found, role));
        return column;
    }

    private InputException lacks(String role) {
        return table.table()
                .lacks(
                        "column for the " + role,
                        "Name it as fish.columns." + role + "."
                                + (role.equals("length") ? " Without lengths, give population.growth." : ""));
    }

    private static void notePooled(FishTable rows, Column column, boolean mayPart) {
        List<String> years = SurveyYears.distinct(SurveyYears.labels(rows, column));
        if (years.size() > 1) {
            rows.note("fish of several years (" + Wording.list(years) + ") were pooled, which blurs year classes."
                    + (mayPart
                            ? " To give each its own term, set fish.columns.year to " + Wording.quote(column.name())
                                    + "."
                            : " Choose one year with fish.where."));
        }
    }
}

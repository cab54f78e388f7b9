package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.WrittenUnit.Kind;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a user's table. Each reading method gives one value a row, in the rows' order, and an error names the
 * row and column.
 */
public final class FishTable {
    private static final String LEFT_OUT = "were left out";

    private final SelectedRows all;
    private final Table table;
    private final int[] rows;

    /**
     * What an analysis may read of a table, and which of those columns the user has named.
     *
     * @param named the {@link Heading#key()} of every column that the user has named, which stays as it is
     */
    public record Sought(
            boolean ages,
            boolean lengths,
            boolean namesAge,
            boolean namesLength,
            boolean namesCount,
            Set<String> named) {}

    /** Classes of length that have this width, and one of which starts at this length. */
    public record ClassGrid(double boundMm, double widthMm) {}

    FishTable(SelectedRows all) {
        this(all, all.rows().toArray());
    }

    private FishTable(SelectedRows all, int[] rows) {
        this.all = all;
        this.table = all.table();
        this.rows = rows;
    }

    /**
     * The rows that pass {@code where}: for each column it names, the values to keep.
     *
     * @param notes hears of guessed columns and rows left out
     */
    public static FishTable of(Table table, Map<String, List<String>> where, Consumer<String> notes) {
        return new FishTable(new SelectedRows(table, where, false, notes));
    }

    /** A table with a column of counts for each age, length class or year in long form; any other as it is. */
    public static Table inLongForm(Table table, Sought sought) {
        return WideTables.stacked(table, sought);
    }

    /** The whole table, with all its columns. */
    public Table table() {
        return table;
    }

    public int size() {
        return rows.length;
    }

    /** Where the ith of these rows stands in the file, as a spreadsheet would number it. */
    public int rowNumber(int i) {
        return table.rowNumber(rows[i]);
    }

    /** An error about the ith row's cell, which is quoted ahead of {@code fault}. */
    public InputException error(int i, Column column, String fault) {
        return column.error(rows[i], fault);
    }

    /** Tells the user something about this file. */
    public void note(String text) {
        all.note(text);
    }

    /**
     * The one column with a usual heading for a role, if there is one. A guess that is not obvious is noted.
     *
     * @param howToName ends the error when several columns fit, such as "with --length"
     */
    public Optional<Column> guess(ColumnRole role, String howToName) {
        List<Column> found = role.name().equals(ColumnRole.COUNT.name())
                ? CountColumns.headed(this, role)
                : FishHeadings.columns(table, role);
        if (found.size() > 1) {
            throw new InputException(table.file() + ": more than one column could be the " + role.name() + ": "
                    + Wording.list(found.stream().map(Column::name).toList()) + ". Name one " + howToName + ".");
        }
        found.stream()
                .filter(column -> !column.heading().key().startsWith(new Heading(role.name(), "").key()))
                .forEach(column ->
                        note("column " + Wording.quote(column.name()) + " was taken as the " + role.name() + "."));
        if (role.name().equals(ColumnRole.COUNT.name())) {
            found.stream()
                    .filter(column -> !role.fits(column.heading()))
                    .forEach(column -> all.interpret("column " + Wording.quote(column.name()) + " counts the fish."));
        }
        return found.stream().findFirst();
    }

    /** Says what a column is for. In ages, lengths and weights, a code for no value is from now on an empty cell. */
    public void use(Column column, ColumnRole role) {
        table.log().use(column.name(), role.name(), "");
        Arrays.stream(Kind.values())
                .filter(kind -> FishHeadings.roleOf(kind).equals(role))
                .forEach(kind -> all.take(column, kind));
    }

    /** The rows with a value in each of these columns. Those left out are counted and listed. */
    public FishTable having(Column... columns) {
        return having(List.of(columns));
    }

    public FishTable having(List<Column> columns) {
        FishTable kept = this;
        for (Column column : columns) {
            kept = kept.having(column, LEFT_OUT);
        }
        return kept;
    }

    /**
     * The rows with a value in a column; the note on the others says that they met this {@code fate}. A length or
     * weight of 0 is no value, and neither is the age of a plus group.
     */
    public FishTable having(Column column, String fate) {
        String name = "column " + Wording.quote(column.name());
        Optional<ValueColumn> cells = all.taken(column);
        IntPredicate isZero = row -> cells.isPresent() && cells.get().isZero(row);
        IntPredicate isEmpty = noValue(column).and(isZero.negate());
        if (Arrays.stream(rows).allMatch(noValue(column))) {
            throw new InputException(table.file() + ": " + name
                    + (Arrays.stream(rows).anyMatch(isZero) ? " holds only zeros." : " has no values."));
        }
        FishTable kept = without(isEmpty, "no value in " + name, fate, "")
                .without(isZero, "0 in " + name, fate, " as not measured");
        if (cells.isEmpty() || cells.get().kind() != Kind.AGE) {
            return kept;
        }
        FishTable exact =
                kept.without(all.ages(column)::isPooled, "a plus group in " + name, fate, ", having no one age");
        if (exact.size() == 0) {
            throw new InputException(table.file() + ": " + name + " has no exact ages, only plus groups.");
        }
        return exact;
    }

    /** The rows that are not in a class with an open end, such as {@code >600}. The others are noted. */
    public FishTable withoutOpenClasses(Column length, @Nullable FishUnit stated) {
        return without(
                all.sizes(length, Kind.LENGTH, stated)::isOpen,
                "an open class in column " + Wording.quote(length.name()),
                LEFT_OUT,
                "");
    }

    /** The rows whose position among these passes a test. Nothing is noted. */
    public FishTable keep(IntPredicate position) {
        return at(IntStream.range(0, rows.length).filter(position).toArray());
    }

    /** The same, and the log says that the others were not used for this reason. */
    public FishTable keep(IntPredicate position, String reason) {
        IntStream.range(0, rows.length)
                .filter(position.negate())
                .forEach(i -> table.log().leaveOut(rows[i], reason));
        return keep(position);
    }

    /** The rows at these positions, which may repeat. */
    FishTable at(int[] positions) {
        return new FishTable(all, Arrays.stream(positions).map(i -> rows[i]).toArray());
    }

    /** Numbers within limits, and NaN where missing. An error ends with {@code advice}. */
    public double[] numbers(Column column, double least, double greatest, String advice) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = column.number(rows[i], advice);
            if (values[i] < least || values[i] > greatest) {
                throw error(
                        i,
                        column,
                        "is outside " + Wording.number(least) + " to " + Wording.number(greatest) + ". " + advice);
            }
        }
        return values;
    }

    /** Any numbers, and NaN where missing. */
    public double[] numbers(Column column) {
        return numbers(column, -1e100, 1e100, "Use a number, or leave it empty.");
    }

    /** Ages in years, and NaN where missing. The fish of a plus group have its first age. */
    public double[] ages(Column column) {
        return all.ages(column).years(rows);
    }

    /** The age from which the column pools all fish, as a last age of {@code 9+} does. */
    public OptionalInt plusGroup(Column column) {
        return all.ages(column).plusGroup();
    }

    /** A reader's counts of rings, whether yearly or daily, and NaN where missing. */
    public double[] readings(Column column) {
        return Arrays.stream(rows).mapToDouble(all.ages(column)::reading).toArray();
    }

    /** Lengths in mm, and NaN where missing. The table or {@code stated} gives the unit; with neither it is mm. */
    public double[] lengthsMm(Column column, @Nullable FishUnit stated) {
        return all.sizes(column, Kind.LENGTH, stated).sizes(rows);
    }

    /**
     * The same, for sorting fish into groups by length. A class of the table must lie within one group.
     *
     * @param advice ends the error "is a class that straddles"
     */
    public double[] lengthsMm(Column column, @Nullable FishUnit stated, DoubleUnaryOperator groupOf, String advice) {
        return all.sizes(column, Kind.LENGTH, stated).sizes(rows, groupOf, advice);
    }

    /** The table's own classes, if its lengths are ranges or midpoints. */
    public Optional<ClassGrid> classGrid(Column length, @Nullable FishUnit stated) {
        return all.sizes(length, Kind.LENGTH, stated).grid();
    }

    /** Weights in g, and NaN where missing. The table or {@code stated} gives the unit; with neither it is g. */
    public double[] weightsG(Column column, @Nullable FishUnit stated) {
        return all.sizes(column, Kind.WEIGHT, stated).sizes(rows);
    }

    /** Warns of the rows whose length is far from that of others of their age. */
    public void checkLengthsAtAge(double[] ages, double[] lengthsMm) {
        Plausibility.checkLengthsAtAge(this, ages, lengthsMm);
    }

    /** Warns of the rows whose weight is far off their length. */
    public void checkWeights(double[] lengthsMm, double[] weightsG) {
        Plausibility.checkWeights(this, lengthsMm, weightsG);
    }

    /** Warns where the rows differ in a column of this role, such as the species, that is not kept apart. */
    public void notePooled(ColumnRole role, Collection<Column> keptApart) {
        Pooling.notePooled(all, this, role, keptApart);
    }

    /** Warns where one fish has several rows that no column in {@code keptApart} tells apart. */
    public void noteRepeatedFish(Collection<Column> keptApart) {
        Pooling.noteRepeatedFish(all, this, keptApart);
    }

    /** The cells as they are written, and "" where missing. */
    public List<String> texts(Column column) {
        IntPredicate isEmpty = noValue(column);
        return Arrays.stream(rows)
                .mapToObj(row -> isEmpty.test(row) ? "" : column.text(row))
                .toList();
    }

    /** Names of groups, and "" where missing. Spellings that differ only in case take the first one's form. */
    public List<String> groups(Column column) {
        Map<String, String> firstSpelling = new HashMap<>();
        Map<String, String> known = new HashMap<>();
        return Arrays.stream(rows)
                .mapToObj(row -> column.isMissing(row)
                        ? ""
                        : known.computeIfAbsent(
                                column.text(row),
                                text -> firstSpelling.computeIfAbsent(RowFilter.fold(text), folded -> text)))
                .toList();
    }

    /** Dates. Leave out the rows without one first. */
    public List<LocalDate> dates(Column column) {
        return Arrays.stream(rows).mapToObj(column::date).toList();
    }

    private IntPredicate noValue(Column column) {
        return all.taken(column).<IntPredicate>map(cells -> cells::hasNoValue).orElse(column::isMissing);
    }

    /** Notes the rows that have something. They are logged as unused unless their fate is to miss just one fit. */
    private FishTable without(IntPredicate has, String something, String fate, String why) {
        int[] dropped = Arrays.stream(rows).filter(has).toArray();
        if (dropped.length == 0) {
            return this;
        }
        note("rows with " + something + " " + fate + why + " (" + dropped.length + " of " + rows.length + "): "
                + Wording.list(Arrays.stream(dropped)
                        .mapToObj(table::rowNumber)
                        .distinct()
                        .toList()) + ".");
        if (!fate.startsWith(LEFT_OUT + " of")) {
            Arrays.stream(dropped).forEach(row -> table.log().leaveOut(row, something));
        }
        return new FishTable(all, Arrays.stream(rows).filter(has.negate()).toArray());
    }
}

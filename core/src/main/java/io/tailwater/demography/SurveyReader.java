package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of fish: one row a fish, or one row an age with a count. */
public final class SurveyReader {
    /** Older than any fish known. */
    public static final int MAX_AGE = 500;

    private static final String UNIT = "(mm|cm|in|inch|inches|millimeters|centimeters)?";
    private static final Pattern AGE = Pattern.compile("(final|consensus|fish|otolith)?age(class)?(y|yrs?|years?)?");
    private static final Pattern COUNT =
            Pattern.compile("(count|catch|abundance|number|num|n|freq|frequency)(of)?(fish|caught)?");
    private static final Pattern LENGTH = Pattern.compile("(tl|fl|len|(total|fork|mean)?length)(in)?" + UNIT);
    private static final Pattern YEAR = Pattern.compile("(survey|sample)?(year|yr)");
    /** So many true counts would hardly all differ. */
    private static final int MANY_ROWS = 20;

    private static final double LONGEST_MM = 20_000;

    private final Table table;
    private final Consumer<String> notes;

    private SurveyReader(Table table, Consumer<String> notes) {
        this.table = table;
        this.notes = notes;
    }

    /**
     * Reads the rows that pass {@code where}: for each column it names, the values to keep.
     *
     * @param withLengths whether lengths are needed; if not, their column is left unread
     * @param notes hears of guessed columns, rows left out and whatever looks doubtful
     */
    public static FishSurvey read(
            SourceFile file,
            Map<String, List<String>> where,
            SurveyColumns columns,
            boolean withLengths,
            Consumer<String> notes) {
        Set<String> named = Stream.concat(
                        where.keySet().stream(),
                        Stream.of(columns.age(), columns.count(), columns.length(), columns.weight()))
                .filter(Objects::nonNull)
                .map(name -> new Heading(name, "").key())
                .collect(Collectors.toSet());
        Predicate<Heading> isKnown = heading -> named.contains(heading.key())
                || Stream.of(AGE, COUNT, LENGTH)
                        .anyMatch(usual -> usual.matcher(heading.key()).matches());
        return new SurveyReader(TableReader.read(file, isKnown, notes), notes).read(where, columns, withLengths);
    }

    private FishSurvey read(Map<String, List<String>> where, SurveyColumns columns, boolean withLengths) {
        Column age = find("age", columns.age(), AGE).orElseThrow(() -> lacks("age"));
        Optional<Column> count =
                SurveyColumns.NONE.equals(columns.count()) ? Optional.empty() : find("count", columns.count(), COUNT);
        Optional<Column> length = withLengths
                ? Optional.of(find("length", columns.length(), LENGTH).orElseThrow(() -> lacks("length")))
                : Optional.empty();
        // A column that is named must be there, whether or not this study reads it.
        Stream.of(columns.length(), columns.weight()).filter(Objects::nonNull).forEach(table::column);

        int[] rows = withValue(RowFilter.rows(table, where, notes), age, "were left out");
        double[] ages = numbers(rows, age, MAX_AGE, "Use a whole age, or leave it empty for an unaged fish.");
        double[] counts = count.map(column -> counts(rows, column, ages, columns.count() == null))
                .orElseGet(() -> Arrays.stream(ages).map(each -> 1).toArray());
        double[] lengths = length.map(column -> lengths(rows, column))
                .orElseGet(() -> Arrays.stream(ages).map(each -> Double.NaN).toArray());
        if (count.isPresent() && length.isPresent()) {
            note("growth takes each row's length once, whatever its count.");
        }
        if (Arrays.stream(ages).anyMatch(each -> each != Math.floor(each))) {
            note("some ages are not whole. The catch curve counts a fish by its completed years.");
        }
        noteSeveralYears(rows);
        return new FishSurvey(ages, counts, lengths);
    }

    private Optional<Column> find(String role, @Nullable String name, Pattern usual) {
        if (name != null) {
            return Optional.of(table.column(name));
        }
        List<Column> found =
                table.columns(heading -> usual.matcher(heading.key()).matches());
        if (found.size() > 1) {
            throw new InputException(table.file() + ": more than one column could be the " + role + ": "
                    + Wording.list(found.stream().map(Column::name).toList()) + ". Name one as fish.columns." + role
                    + ".");
        }
        found.stream()
                .filter(column -> !column.heading().key().startsWith(role))
                .forEach(column -> note("column " + Wording.quote(column.name()) + " was taken as the " + role + "."));
        return found.stream().findFirst();
    }

    private InputException lacks(String role) {
        return table.lacks("column for the " + role, "Name it as fish.columns." + role + ".");
    }

    private int[] withValue(int[] rows, Column column, String fate) {
        List<Integer> empty = Arrays.stream(rows)
                .filter(column::isMissing)
                .mapToObj(table::rowNumber)
                .toList();
        if (empty.size() == rows.length) {
            throw new InputException(table.file() + ": column " + Wording.quote(column.name()) + " has no values.");
        }
        if (!empty.isEmpty()) {
            note("rows with no value in column " + Wording.quote(column.name()) + " " + fate + " (" + empty.size()
                    + " of " + rows.length + "): " + Wording.list(empty) + ".");
        }
        return Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray();
    }

    private double[] counts(int[] rows, Column column, double[] ages, boolean guessed) {
        withValue(rows, column, "were not counted");
        String advice = "If each row is one fish, set fish.columns.count to " + SurveyColumns.NONE + ".";
        double[] counts = numbers(rows, column, 1e12, "Use the number of fish caught. " + advice);
        if (Arrays.stream(ages).distinct().count() < ages.length) {
            if (guessed
                    && counts.length >= MANY_ROWS
                    && Arrays.stream(counts).distinct().count() == counts.length) {
                throw new InputException(table.file() + ": column " + Wording.quote(column.name())
                        + " has another number in" + " every row, so it may number the fish and not count them. "
                        + advice + " If not, set it to this column.");
            }
            note("several rows have the same age, and their counts were added. If they are different rivers or"
                    + " surveys, choose one with fish.where. " + advice);
        }
        return counts;
    }

    private double[] lengths(int[] rows, Column column) {
        withValue(rows, column, "were left out of the growth fit");
        List<String> words = column.heading().words();
        String unit = words.isEmpty() ? "" : words.get(words.size() - 1);
        double toMm = unit.matches("cm|centimeters") ? 10 : unit.matches("in|inch|inches") ? 25.4 : 1;
        double[] lengths = numbers(rows, column, LONGEST_MM / toMm, "Use the length, or leave it empty.");
        for (int i = 0; i < rows.length; i++) {
            if (lengths[i] == 0) {
                throw column.error(rows[i], "is not a length. Leave it empty for a fish that was not measured.");
            }
            lengths[i] *= toMm;
        }
        return lengths;
    }

    private static double[] numbers(int[] rows, Column column, double greatest, String advice) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = column.number(rows[i], advice);
            if (values[i] < 0 || values[i] > greatest) {
                throw column.error(rows[i], "is outside 0 to " + Wording.number(greatest) + ". " + advice);
            }
        }
        return values;
    }

    private void noteSeveralYears(int[] rows) {
        for (Column column :
                table.columns(heading -> YEAR.matcher(heading.key()).matches())) {
            List<String> years = Arrays.stream(rows)
                    .filter(row -> !column.isMissing(row))
                    .mapToObj(row -> RowFilter.fold(column.text(row)))
                    .distinct()
                    .toList();
            if (years.size() > 1) {
                note("fish of several years (" + Wording.list(years) + ") were pooled, which blurs year classes."
                        + " Choose one year with fish.where.");
            }
        }
    }

    private void note(String text) {
        notes.accept(table.file() + ": " + text);
    }
}

package io.tailwater.demography;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the counts of a table in which no column has a usual heading for them. */
public final class CountColumns {
    /** The headings of catch per effort. */
    public static final ColumnRole PER_EFFORT = ColumnRole.of("count", "(mean)?(cpue|cpe|catchper(unit)?effort)");

    private static final Predicate<String> COUNTING = Pattern.compile(
                    "cpue|cpe|counts?|catch|tally|qty|quantity|freq|frequency|abundance|density|individuals")
            .asMatchPredicate();
    private static final Predicate<String> DESCRIBING = Pattern.compile(
                    "age|length|weight|mm|cm|g|kg|lbs?|year|yr|month|day|date|id|tag|site|station|radius|girth|sd|se|cv")
            .asMatchPredicate();
    private static final Predicate<String> NUMBER =
            Pattern.compile("\\d{1,15}([.,]\\d+)?|\\.\\d+").asMatchPredicate();
    private static final int FEWEST_CLASSES = 3;
    private static final int MOST_NOTED = 3;

    private final FishTable rows;
    private final @Nullable Column classes;

    /** {@code classes} is the column of ages or lengths, if there is one. */
    public CountColumns(FishTable rows, @Nullable Column classes) {
        this.rows = rows;
        this.classes = classes;
    }

    /** The columns headed as counts. A role that leaves out "number" takes it too, if it cannot be numbering the fish. */
    static List<Column> headed(FishTable rows, ColumnRole role) {
        List<Column> found = FishHeadings.columns(rows.table(), role).stream()
                .filter(column -> role.fits(column.heading()) || !isCarriedDown(rows.texts(column)))
                .toList();
        return found.isEmpty()
                ? rows.table().columns(ColumnRole.COUNT::fits).stream()
                        .filter(column -> isNoSerial(rows, column))
                        .toList()
                : found;
    }

    /** Whether most rows repeat the number above, other than 0 or 1, as a haul's total does on each of its fish. */
    private static boolean isCarriedDown(List<String> texts) {
        long repeated = IntStream.range(1, texts.size())
                .filter(i ->
                        texts.get(i).equals(texts.get(i - 1)) && !texts.get(i).matches("[01]?"))
                .count();
        return 2 * repeated > texts.size();
    }

    /** Serial numbers rise, or at least seldom recur among rows that differ only in the fish's measurements. */
    private static boolean isNoSerial(FishTable rows, Column column) {
        List<String> texts = rows.texts(column);
        if (!texts.stream().allMatch(text -> text.matches("\\d{1,9}"))
                || IntStream.range(1, texts.size())
                                        .filter(i ->
                                                Integer.parseInt(texts.get(i)) < Integer.parseInt(texts.get(i - 1)))
                                        .count()
                                * 5
                        < texts.size()) {
            return false;
        }
        List<Column> measures = Stream.of(ColumnRole.AGE, ColumnRole.LENGTH, ColumnRole.WEIGHT)
                .flatMap(role -> FishHeadings.columns(rows.table(), role).stream())
                .toList();
        List<Column> others = rows.table().columns(any -> true).stream()
                .filter(other -> !measures.contains(other))
                .toList();
        return 5 * Pooling.repeats(rows, others).size() >= rows.size();
    }

    /** The one column of catch per effort, if the table has a row for each age or length class. */
    public Optional<Column> perEffort() {
        return rows.table().columns(PER_EFFORT::fits).size() == 1 && isTally()
                ? rows.guess(PER_EFFORT, "")
                : Optional.empty();
    }

    /** The columns that may count fish, by their headings or by the table's shape, other than those already read. */
    public List<Column> possible(Collection<Column> read) {
        List<Column> unread = rows.table().columns(heading -> !heading.text().isEmpty()).stream()
                .filter(column -> !read.contains(column))
                .filter(column -> ColumnRole.COUNT.fits(column.heading()) || mayHoldCounts(column))
                .toList();
        return unread.isEmpty() || isTally()
                ? unread
                : unread.stream()
                        .filter(column -> speaksOfCounts(column.heading()))
                        .toList();
    }

    /**
     * Notes that each row was taken as one fish, if some column may say otherwise.
     *
     * @param howToName such as "with --count"
     */
    public void noteUncounted(Collection<Column> read, String howToName) {
        possible(read).stream()
                .limit(MOST_NOTED)
                .forEach(column -> rows.note("each row was taken as one fish. If column " + Wording.quote(column.name())
                        + " counts fish, name it " + howToName + "."));
    }

    /** The same where the user said that there are no counts, which only a usual heading for them puts in doubt. */
    public void noteRuledOut(String howToName) {
        noteUncounted(
                rows.table().columns(heading -> !ColumnRole.COUNT.fits(heading) && !PER_EFFORT.fits(heading)),
                howToName);
    }

    private static boolean speaksOfCounts(Heading heading) {
        return ColumnRole.COUNT.fits(heading)
                || PER_EFFORT.fits(heading)
                || heading.words().stream().anyMatch(COUNTING);
    }

    private boolean mayHoldCounts(Column column) {
        Heading heading = column.heading();
        if (Stream.of(ColumnRole.AGE, ColumnRole.LENGTH, ColumnRole.WEIGHT).anyMatch(role -> role.fits(heading))
                || heading.words().stream().anyMatch(DESCRIBING)) {
            return false;
        }
        List<String> filled =
                rows.texts(column).stream().filter(text -> !text.isEmpty()).toList();
        return !filled.isEmpty() && filled.stream().allMatch(NUMBER);
    }

    /** Whether the classes mostly follow each other in even steps, and none is repeated within a site, year or sex. */
    public boolean isTally() {
        if (classes == null || !risesEvenly(rows.texts(classes))) {
            return false;
        }
        List<List<String>> keys = rows.table().columns(heading -> true).stream()
                .filter(column -> column.equals(classes)
                        || rows.texts(column).stream().distinct().count() * FEWEST_CLASSES <= rows.size())
                .map(rows::texts)
                .toList();
        return IntStream.range(0, rows.size())
                        .mapToObj(i -> keys.stream().map(key -> key.get(i)).toList())
                        .distinct()
                        .count()
                == rows.size();
    }

    private static boolean risesEvenly(List<String> texts) {
        double[] values = texts.stream()
                .distinct()
                .mapToDouble(text -> NUMBER.test(text)
                        ? Double.parseDouble(text.replace(',', '.'))
                        : WrittenValue.of(text, WrittenUnit.Kind.AGE)
                                .or(() -> WrittenValue.of(text, WrittenUnit.Kind.LENGTH))
                                .map(WrittenValue::value)
                                .orElse(Double.NaN))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .sorted()
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        return values.length >= FEWEST_CLASSES && steps[(steps.length - 1) / 2] < 1.01 * steps[0];
    }
}

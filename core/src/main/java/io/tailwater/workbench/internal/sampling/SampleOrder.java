package io.tailwater.workbench.internal.sampling;

import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of passes or samples: by their numbers, or else by their dates, or else as their rows lie. */
public final class SampleOrder {
    private static final Pattern PLAIN_STEM = Pattern.compile("|p|pass|run|sample|removal");
    private static final Pattern MARKING = Pattern.compile("(m|mark|marking|tag|tagging)( ?(run|sample|pass))?");
    private static final Pattern RECAPTURE = Pattern.compile("(r|recap|recapture|census)( ?(run|sample|pass))?");

    private SampleOrder() {}

    /** The number that each row's label stands for, if the labels are of one series. */
    public static Optional<int[]> numbers(FishTable rows, Column column) {
        List<String> cells = rows.texts(column);
        List<String> labels = cells.stream().distinct().toList();
        Map<String, Ordinal> ordinals = new HashMap<>();
        labels.forEach(label -> ordinal(label).ifPresent(ordinal -> ordinals.put(label, ordinal)));
        long stems = ordinals.values().stream()
                .map(ordinal -> PLAIN_STEM.matcher(ordinal.stem()).matches() ? "" : ordinal.stem())
                .distinct()
                .count();
        if (ordinals.size() == labels.size() && stems <= 1) {
            log(rows, column, labels);
            return Optional.of(
                    cells.stream().map(ordinals::get).mapToInt(Ordinal::number).toArray());
        }
        int[] letters = cells.stream()
                .mapToInt(cell -> cell.matches("[a-zA-Z]") ? Character.toLowerCase(cell.charAt(0)) - 'a' + 1 : -1)
                .toArray();
        long different = Arrays.stream(letters).distinct().count();
        if (Arrays.stream(letters).allMatch(letter -> letter > 0 && letter <= different)) {
            log(rows, column, labels);
            return Optional.of(letters);
        }
        return Optional.empty();
    }

    /** The place of each row, from 1, in a table that has a row for each sample. */
    public static int[] places(Inputs inputs, FishTable rows, Optional<Column> labels) {
        labels.ifPresent(column -> FieldRows.refuseRepeats(inputs, rows, column, rows.groups(column)));
        Optional<Column> date = SampleDates.column(inputs);
        Optional<int[]> numbers = labels.flatMap(column -> numbers(rows, column));
        if (numbers.isPresent()) {
            date.ifPresent(column -> warnIfDatesDisagree(rows, column, numbers.get()));
            return placesOf(numbers.get());
        }
        for (Column column : Stream.concat(labels.stream(), date.stream()).toList()) {
            Optional<int[]> ranks = SampleDates.ranks(rows, column, true);
            if (ranks.isPresent()) {
                logDates(rows, column, ranks.get());
                warnOfTies(rows, column, ranks.get());
                return placesOf(ranks.get());
            }
        }
        date.or(() -> labels)
                .ifPresent(column -> rows.note("column " + Wording.quote(column.name()) + " does not tell the order"
                        + " of the rows, so they were taken as they lie. If that is wrong, write dates as 2024-01-31"
                        + " or number the rows."));
        return IntStream.rangeClosed(1, rows.size()).toArray();
    }

    /** The positions of the rows, from the first to the last; ties stay as they lie. */
    public static List<Integer> sorted(int[] keys) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> keys[i]))
                .toList();
    }

    public static void logDates(FishTable rows, Column column, int[] ranks) {
        rows.table().log().use(column.name(), "date", "");
        if (IntStream.range(1, ranks.length).anyMatch(i -> ranks[i] < ranks[i - 1])) {
            FieldRows.interpret(rows, "The rows were put in the order of column " + Wording.quote(column.name()) + ".");
        }
    }

    public static void warnIfDatesDisagree(FishTable rows, Column date, int[] numbers) {
        SampleDates.ranks(rows, date, false).ifPresent(ranks -> {
            List<Integer> byDate = IntStream.range(0, ranks.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingInt(i -> ranks[i]).thenComparingInt(i -> numbers[i]))
                    .toList();
            IntStream.range(1, byDate.size())
                    .filter(i -> numbers[byDate.get(i)] < numbers[byDate.get(i - 1)])
                    .findFirst()
                    .ifPresent(i -> rows.note("row " + rows.rowNumber(byDate.get(i)) + " has a later date in column "
                            + Wording.quote(date.name()) + " than row " + rows.rowNumber(byDate.get(i - 1))
                            + ", but a lower number. The numbers were followed. If the rows are of several visits ("
                            + Wording.list(FieldRows.values(rows, date)) + "), choose one with --where."));
        });
    }

    private static void warnOfTies(FishTable rows, Column column, int[] ranks) {
        int[] sharing = new int[ranks.length + 1];
        Arrays.stream(ranks).forEach(rank -> sharing[rank]++);
        List<Integer> tied = IntStream.range(0, ranks.length)
                .filter(i -> sharing[ranks[i]] > 1)
                .mapToObj(rows::rowNumber)
                .toList();
        if (!tied.isEmpty()) {
            rows.note("rows " + Wording.list(tied) + " share a date in column " + Wording.quote(column.name())
                    + ", and were taken as separate samples in the order in which they lie. If that is wrong, add"
                    + " times of day or number the rows.");
        }
    }

    private static int[] placesOf(int[] keys) {
        List<Integer> order = sorted(keys);
        int[] places = new int[keys.length];
        IntStream.range(0, keys.length).forEach(place -> places[order.get(place)] = place + 1);
        return places;
    }

    private static Optional<Ordinal> ordinal(String label) {
        String word = label.toLowerCase(Locale.ROOT);
        if (MARKING.matcher(word).matches() || RECAPTURE.matcher(word).matches()) {
            return Optional.of(new Ordinal("marking", MARKING.matcher(word).matches() ? 1 : 2));
        }
        return Ordinal.parse(label);
    }

    private static void log(FishTable rows, Column column, List<String> labels) {
        if (!labels.stream().allMatch(label -> label.matches("\\d+"))) {
            FieldRows.interpret(
                    rows, "The labels in column " + Wording.quote(column.name()) + " were read as places in a series.");
        }
    }
}

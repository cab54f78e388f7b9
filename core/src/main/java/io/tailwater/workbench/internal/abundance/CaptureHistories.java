package io.tailwater.workbench.internal.abundance;

import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.Schnabel.Sample;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NumberedColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a marking study from a row for each fish or history: a column for each sample, or a string such as 0110. */
final class CaptureHistories {
    static final Setting<String> HISTORY = Setting.column(
            ColumnRole.of("history", "ch|(capture|cap|encounter)?hist(ory|ories)?"),
            "The column of capture histories such as 0110, with a digit for each sample.");
    static final Setting<List<String>> SAMPLE_COLUMNS = Setting.columns(
            "sample-columns", "With a row for each fish, the columns that are 1 if it was in each sample, in order.");
    static final Pattern STEMS = Pattern.compile(
            "|sample|occasion|occ|event|pass|period|session|visit|run|day|night|week|capture|time|[stxyv]");

    private static final int MOST_SAMPLES = 1_000;

    private CaptureHistories() {}

    /** The samples in order; nothing if the table is not of this kind. */
    static Optional<List<Sample>> read(Inputs inputs) {
        Optional<Column> history = inputs.has(SAMPLE_COLUMNS) ? Optional.empty() : inputs.findColumn(HISTORY);
        if (history.isPresent()) {
            return Optional.of(ofStrings(inputs, history.get()));
        }
        List<Column> columns = NumberedColumns.find(inputs, SAMPLE_COLUMNS, STEMS);
        return columns.isEmpty() ? Optional.empty() : Optional.of(ofColumns(inputs, columns));
    }

    static List<Sample> ofColumns(Inputs inputs, List<Column> columns) {
        FishTable rows = Tallies.complete(inputs);
        List<boolean[]> caught = new ArrayList<>();
        for (Column column : columns) {
            if (!inputs.has(SAMPLE_COLUMNS) && columns.size() > 2) {
                rows.table().log().use(column.name(), "sample " + (caught.size() + 1), "");
            }
            caught.add(Tallies.answers(rows, column, "caught", "missed|f"));
        }
        return tally(inputs, rows, caught);
    }

    private static List<Sample> ofStrings(Inputs inputs, Column column) {
        FishTable rows = Tallies.complete(inputs, column);
        List<String> histories = new ArrayList<>();
        for (String cell : rows.texts(column)) {
            String digits = cell.replace(" ", "").replace("'", "");
            if (digits.isEmpty()
                    || digits.length() > MOST_SAMPLES
                    || !digits.chars().allMatch(c -> c == '0' || c == '1')) {
                throw rows.error(
                        histories.size(),
                        column,
                        "is not a capture history. Write 1 or 0 for each of up to 1,000 samples, as in 0110, and keep"
                                + " the column as text in a spreadsheet.");
            }
            histories.add(digits);
        }
        int samples = histories.stream().mapToInt(String::length).max().orElse(0);
        boolean hasZeros = histories.stream().anyMatch(history -> history.length() > 1 && history.startsWith("0"));
        List<boolean[]> caught =
                Stream.generate(() -> new boolean[rows.size()]).limit(samples).toList();
        for (int i = 0; i < rows.size(); i++) {
            String history = histories.get(i);
            if (history.length() < samples && hasZeros) {
                throw rows.error(i, column, "is shorter than the other histories, of " + samples + " samples.");
            }
            for (int digit = 0; digit < history.length(); digit++) {
                caught.get(samples - history.length() + digit)[i] = history.charAt(digit) == '1';
            }
        }
        if (histories.stream().anyMatch(history -> history.length() < samples)) {
            FieldRows.assume(
                    rows,
                    "histories in column " + Wording.quote(column.name()) + " with under " + samples
                            + " digits were taken to have lost their leading zeros",
                    "A spreadsheet drops those unless the column is text.");
        }
        return tally(inputs, rows, caught);
    }

    private static List<Sample> tally(Inputs inputs, FishTable rows, List<boolean[]> caught) {
        FieldRows.warnIfPooled(inputs, rows);
        int[] fish = new int[rows.size()];
        Arrays.stream(Tallies.fish(inputs, rows)).forEach(row -> fish[row]++);
        boolean[] marked = new boolean[rows.size()];
        List<Sample> samples = new ArrayList<>();
        for (boolean[] sample : caught) {
            double all = 0;
            double recaptured = 0;
            for (int i = 0; i < fish.length; i++) {
                all += sample[i] ? fish[i] : 0;
                recaptured += sample[i] && marked[i] ? fish[i] : 0;
                marked[i] |= sample[i];
            }
            samples.add(new Sample(all, recaptured, all));
        }
        String none = caught.size() == 2 ? "in neither sample" : "in no sample";
        FieldRows.leaveOut(rows, i -> !marked[i], none);
        int neither = IntStream.range(0, fish.length)
                .filter(i -> !marked[i])
                .map(i -> fish[i])
                .sum();
        if (neither > 0) {
            rows.note(neither + " of the fish were " + none + ", and were left out.");
        }
        return samples;
    }
}

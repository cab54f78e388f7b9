package io.tailwater.workbench.internal.input;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.display.Series;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Reads the counts and yes-or-no columns of tagging, marking and removal tables. */
public final class Tallies {
    /** Leaves out "number" and "no", which as often head the fish's serial numbers. */
    public static final Setting<String> FISH_PER_ROW = Setting.column(
            ColumnRole.of(
                    "count", "(count|catch|abundance|n|freq|frequency)(of)?(fish|caught)?|(number|num|no)(of)?fish"),
            "The column of how many fish a row stands for, if not one.");

    private static final int MOST_FISH = 5_000_000;

    private Tallies() {}

    /** Whole numbers of fish. Every row must have one. */
    public static List<Double> counts(FishTable rows, Column column) {
        List<Double> counts = amounts(rows, column);
        for (int i = 0; i < counts.size(); i++) {
            if (counts.get(i) != Math.rint(counts.get(i))) {
                throw rows.error(i, column, "is not a whole number of fish.");
            }
        }
        return counts;
    }

    /** Numbers of 0 or more. Every row must have one, since a sample cannot be left out of a series. */
    public static List<Double> amounts(FishTable rows, Column column) {
        double[] values = rows.numbers(column, 0, 1e12, "Use a number of 0 or more.");
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw rows.error(i, column, "has no value. Every row needs one; write 0 if there was none.");
            }
        }
        return Arrays.stream(values).boxed().toList();
    }

    /** The rows that have a value in each column, and a count if the table has a column of them. */
    public static FishTable complete(Inputs inputs, Column... columns) {
        FishTable rows = inputs.table().having(columns);
        return inputs.findColumn(FISH_PER_ROW)
                .map(column -> rows.having(column))
                .orElse(rows);
    }

    /** The position of each fish's row among the rows, which is repeated for a row that counts several. */
    public static int[] fish(Inputs inputs, FishTable rows) {
        Optional<Column> column = inputs.findColumn(FISH_PER_ROW);
        if (column.isEmpty()) {
            return IntStream.range(0, rows.size()).toArray();
        }
        List<Double> counts = counts(rows, column.get());
        double total = StatUtils.sum(Series.each(counts, count -> count));
        if (total < 1 || total > MOST_FISH) {
            throw new InputException(rows.table().file() + ": column "
                    + Wording.quote(column.get().name()) + " counts " + Wording.number(total)
                    + " fish, and there may be 1 to 5,000,000. If it is not a count, give --count none.");
        }
        return IntStream.range(0, counts.size())
                .flatMap(i -> IntStream.generate(() -> i).limit(counts.get(i).longValue()))
                .toArray();
    }

    /** The values of the rows, one for each fish. */
    public static double[] ofEach(int[] fish, double[] ofRows) {
        return Arrays.stream(fish).mapToDouble(row -> ofRows[row]).toArray();
    }

    public static boolean[] ofEach(int[] fish, boolean[] ofRows) {
        boolean[] answers = new boolean[fish.length];
        for (int i = 0; i < fish.length; i++) {
            answers[i] = ofRows[fish[i]];
        }
        return answers;
    }

    /**
     * Yes for 1, yes, true, x or one of the column's own words; no for an empty cell, 0, no, false or such a word.
     *
     * @param yes the words for yes, in lower case between bars, the usual one first
     */
    public static boolean[] answers(FishTable rows, Column column, String yes, String no) {
        Pattern affirms = Pattern.compile("(?i)1([.,]0*)?|y|yes|t|true|x|" + yes);
        Pattern denies = Pattern.compile("(?i)|0([.,]0*)?|n|no|false|none|" + no);
        List<String> words = rows.groups(column);
        boolean[] answers = new boolean[words.size()];
        for (int i = 0; i < answers.length; i++) {
            answers[i] = affirms.matcher(words.get(i)).matches();
            if (!answers[i] && !denies.matcher(words.get(i)).matches()) {
                throw rows.error(
                        i,
                        column,
                        "is neither yes nor no. Write 1, yes or " + yes.split("\\|", 2)[0] + "; or 0, no or "
                                + no.split("\\|", 2)[0] + ".");
            }
        }
        return answers;
    }

    /** Refuses options that would be passed over because a file is given. */
    public static void refuseWithFile(Inputs inputs, Setting<?>... settings) {
        for (Setting<?> setting : settings) {
            if (inputs.has(setting) && inputs.has(Settings.FILE)) {
                throw new InputException("give a file or --" + setting.name() + ", not both.");
            }
        }
    }
}

package io.tailwater.workbench.internal.sampling;

import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows that record a pass, sample or site in which nothing was caught. */
public final class NoFishRows {
    private static final String PHRASES = "(no|zero|0)(fish|catch|captures?)(were|was)?"
            + "(caught|captured|collected|taken|found|seen|observed|present|sampled)?((in|on|this|at).*)?"
            + "|nfc|nofsh|(nothing|none)(caught|captured|collected)|emptypass";
    private static final Pattern REMARK = Pattern.compile(PHRASES);
    private static final Pattern SPECIES = Pattern.compile(PHRASES + "|none|nil|nothing|empty|nospecies");
    public static final String MEASURES = ColumnRole.LENGTH.usual() + "|" + ColumnRole.WEIGHT.usual();
    private static final String REMARKS = "(field|fish|pass)?(notes?|comments?|remarks?)|status|tag(no|id|number)?";

    private NoFishRows() {}

    /** The positions of the rows that say so: as their species, or in a remark beside no length or weight. */
    public static BitSet stated(FishTable rows) {
        BitSet stated = matching(rows, REMARKS + "|" + MEASURES, REMARK);
        stated.andNot(measured(rows));
        stated.or(matching(rows, FieldRows.SPECIES, SPECIES));
        return stated;
    }

    public static FishTable without(FishTable rows) {
        BitSet stated = stated(rows);
        return rows.keep(i -> !stated.get(i));
    }

    /** The positions of the rows that have a length or a weight. */
    public static BitSet measured(FishTable rows) {
        BitSet measured = new BitSet();
        for (Column column : FieldRows.headed(rows, MEASURES)) {
            List<String> cells = rows.texts(column);
            IntStream.range(0, cells.size())
                    .filter(i -> !cells.get(i).startsWith("-")
                            && cells.get(i).chars().anyMatch(c -> c >= '1' && c <= '9'))
                    .forEach(measured::set);
        }
        return measured;
    }

    /**
     * The fish in each row of a table without counts: 1, or 0 for a row that records none.
     *
     * @param samples the pass, sample or site of each row
     */
    public static double[] fish(FishTable rows, int[] samples) {
        BitSet none = stated(rows);
        log(rows, none);
        BitSet described = measured(rows);
        List<Column> species = FieldRows.headed(rows, FieldRows.SPECIES);
        for (Column column : species) {
            List<String> names = rows.texts(column);
            IntStream.range(0, names.size())
                    .filter(i -> !names.get(i).isEmpty())
                    .forEach(described::set);
        }
        Map<Integer, Integer> sizes = new HashMap<>();
        Arrays.stream(samples).forEach(sample -> sizes.merge(sample, 1, Integer::sum));
        BitSet bare = new BitSet();
        IntStream.range(0, described.isEmpty() ? 0 : rows.size())
                .filter(i -> !none.get(i) && !described.get(i) && sizes.getOrDefault(samples[i], 0) == 1)
                .forEach(bare::set);
        if (!bare.isEmpty() && species.isEmpty()) {
            rows.note("a row that is alone in its sample and has no length or weight was counted as one fish: "
                    + FieldRows.rowNumbers(rows, bare)
                    + ". If nothing was caught, write \"no fish\" in place of the length.");
        } else if (!bare.isEmpty()) {
            FieldRows.assume(
                    rows,
                    "a row that is alone in its sample and has no species, length or weight was read as a catch of 0: "
                            + FieldRows.rowNumbers(rows, bare),
                    "If it is a fish, give its species.");
            none.or(bare);
        }
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> none.get(i) ? 0 : 1)
                .toArray();
    }

    /** The fish in each row by a column of counts, in which a row that records none may be empty; else NaN if empty. */
    public static double[] fish(FishTable rows, Column count) {
        double[] fish = rows.numbers(count, 0, 1e12, "Use a number of 0 or more.");
        BitSet none = stated(rows);
        BitSet bySpecies = matching(rows, FieldRows.SPECIES, SPECIES);
        for (int i = 0; i < fish.length; i++) {
            if (fish[i] > 0 && bySpecies.get(i)) {
                throw rows.error(i, count, "counts fish, but the row's species says that there were none. Write 0.");
            }
            none.set(i, none.get(i) && Double.isNaN(fish[i]));
        }
        none.stream().forEach(i -> fish[i] = 0);
        log(rows, none);
        return fish;
    }

    /** The same, refusing a part of a fish. */
    public static double[] wholeFish(FishTable rows, Column count) {
        double[] fish = fish(rows, count);
        for (int i = 0; i < fish.length; i++) {
            if (fish[i] % 1 > 0) {
                throw rows.error(i, count, "is not a whole number of fish.");
            }
        }
        return fish;
    }

    private static void log(FishTable rows, BitSet none) {
        if (!none.isEmpty()) {
            FieldRows.interpret(
                    rows,
                    "A row that says that no fish was caught was read as a catch of 0: "
                            + FieldRows.rowNumbers(rows, none) + ".");
        }
    }

    private static BitSet matching(FishTable rows, String headings, Pattern words) {
        BitSet found = new BitSet();
        Map<String, Boolean> known = new HashMap<>();
        for (Column column : FieldRows.headed(rows, headings)) {
            List<String> cells = rows.texts(column);
            for (int i = 0; i < cells.size(); i++) {
                if (known.computeIfAbsent(
                        cells.get(i),
                        cell -> words.matcher(new Heading(cell, "").key()).matches())) {
                    found.set(i);
                }
            }
        }
        return found;
    }
}

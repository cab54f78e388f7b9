package io.tailwater.workbench.internal.input;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Keeps apart the sites, years or species of one table. */
public final class Strata {
    public static final Setting<String> BY =
            Setting.column("by", "Give a result for each value of this column too: each year or site, say.");

    private static final int MOST = 500;

    private Strata() {}

    /** The positions of the rows of each value of {@link #BY}, in the order of the values; none if it was not given. */
    public static Map<String, int[]> positions(Inputs inputs, FishTable rows) {
        List<String> names = inputs.findColumn(BY).map(rows::groups).orElse(List.of());
        Map<String, IntStream.Builder> gathered = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            gathered.computeIfAbsent(names.get(i).isEmpty() ? "(none)" : names.get(i), name -> IntStream.builder())
                    .add(i);
            if (gathered.size() > MOST) {
                throw new InputException("--by: the column has over " + MOST + " values. Name one with fewer, or choose"
                        + " some rows with --where.");
            }
        }
        Map<String, int[]> positions = new LinkedHashMap<>();
        gathered.keySet().stream()
                .sorted(Comparator.comparingLong(
                                (String name) -> name.matches("\\d{1,18}") ? Long.parseLong(name) : Long.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(name -> positions.put(
                        name, requireNonNull(gathered.get(name)).build().toArray()));
        return positions;
    }

    /**
     * Warns where the rows differ in a column that should part them.
     *
     * @param headings the keys of such columns, between bars
     */
    static void warnIfPooled(FishTable rows, String headings) {
        rows.notePooled(ColumnRole.of("stratum", headings), List.of());
    }

    public static void warnIfSeveralSpecies(FishTable rows) {
        rows.notePooled(ColumnRole.SPECIES, List.of());
    }

    /** A series of samples must come from one species at one place. */
    public static void warnIfSeveralPopulations(FishTable rows) {
        warnIfSeveralSpecies(rows);
        rows.notePooled(ColumnRole.SITE, List.of());
    }
}

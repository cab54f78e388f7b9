package io.tailwater.workbench.internal.fishery;

import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What became of each fish, in a table with a row for each that was tagged. */
final class TagFates {
    static final Setting<String> FATE = Setting.column(
            ColumnRole.of("fate", "fate|disposition|harvest(ed)?|kept"),
            "The column that says whether a fish was reported harvested: 1, yes or harvested.");
    static final Setting<String> RETURN_DATE = Setting.column(
            ColumnRole.of("return date", "(return|recapture|recap|harvest)date|date(returned|recaptured|harvested)"),
            "The column of the day that an angler caught it; empty if none did.");

    private static final String KEPT = "harvested|harvest|h|kept|killed";
    private static final String NOT_KEPT = "released|r|f|at[ _-]?large|not[ _-]?(returned|harvested)";

    private TagFates() {}

    /** Whether each fish was reported harvested. A returned tag with no fate counts as that. */
    static boolean[] harvested(Inputs inputs, FishTable rows) {
        List<String> blank = Collections.nCopies(rows.size(), "");
        Optional<Column> returned = inputs.findColumn(RETURN_DATE);
        Optional<Column> fate = returned.isPresent() ? inputs.findColumn(FATE) : Optional.of(inputs.column(FATE));
        boolean[] harvested = fate.map(column -> Tallies.answers(rows, column, KEPT, NOT_KEPT))
                .orElse(new boolean[rows.size()]);
        List<String> days = returned.map(rows::texts).orElse(blank);
        List<String> fates = fate.map(rows::texts).orElse(blank);
        List<Integer> assumed = new ArrayList<>();
        for (int i = 0; i < harvested.length; i++) {
            if (!days.get(i).isEmpty() && fates.get(i).isEmpty()) {
                harvested[i] = true;
                assumed.add(rows.rowNumber(i));
            }
        }
        if (!assumed.isEmpty()) {
            rows.note("returned tags with no fate were taken as harvested fish, in rows " + Wording.list(assumed)
                    + ". Write \"released\" in a column named fate for those that were.");
        }
        return harvested;
    }
}

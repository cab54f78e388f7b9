package io.tailwater.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Gathers a {@link ReadingSummary} while a table is read. Saying a thing twice changes nothing. */
public final class ReadingLog {
    static final int ROWS_LISTED = 20;

    private final String file;
    private final int rows;
    private final IntUnaryOperator rowNumbers;
    private final Map<List<String>, ReadingSummary.UsedColumn> columns = new LinkedHashMap<>();
    private final Map<String, BitSet> leftOutByReason = new LinkedHashMap<>();
    private final BitSet leftOut = new BitSet();
    private final Set<String> interpretations = new LinkedHashSet<>();

    /** A log of so many rows, with each one's number in the file by its position. */
    public ReadingLog(String file, int rows, IntUnaryOperator rowNumbers) {
        this.file = file;
        this.rows = rows;
        this.rowNumbers = rowNumbers;
    }

    /** A column was taken for a role. An empty unit leaves one that was logged before. */
    public void use(String heading, String role, String unit) {
        columns.merge(
                List.of(heading, role),
                new ReadingSummary.UsedColumn(heading, role, unit),
                (before, now) -> unit.isEmpty() ? before : now);
    }

    /** The row at this position is not used at all. Its first reason stands, such as: no value in column "Age". */
    public void leaveOut(int row, String reason) {
        if (!leftOut.get(row)) {
            leftOut.set(row);
            leftOutByReason.computeIfAbsent(reason, each -> new BitSet()).set(row);
        }
    }

    /** Something was not taken at face value, as this sentence says. */
    public void interpret(String sentence) {
        interpretations.add(sentence);
    }

    public ReadingSummary summary() {
        List<ReadingSummary.LeftOut> reasons = new ArrayList<>();
        leftOutByReason.forEach((reason, positions) -> reasons.add(new ReadingSummary.LeftOut(
                reason,
                positions.cardinality(),
                positions.stream()
                        .map(rowNumbers)
                        .distinct()
                        .limit(ROWS_LISTED)
                        .boxed()
                        .toList())));
        return new ReadingSummary(
                file,
                List.copyOf(columns.values()),
                rows,
                rows - leftOut.cardinality(),
                List.copyOf(reasons),
                List.copyOf(interpretations));
    }
}

package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.Table;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps the rows of a table in which each named column has one of the wanted values, whatever the letter case. */
final class RowFilter {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?\\d{1,15}(\\.\\d{0,15})?(e[+-]?\\d{1,2})?");

    private RowFilter() {}

    static int[] rows(Table table, Map<String, List<String>> where, Consumer<String> notes) {
        int[] rows = IntStream.range(0, table.rows()).toArray();
        for (Map.Entry<String, List<String>> condition : where.entrySet()) {
            rows = keep(table, rows, table.column(condition.getKey()), condition.getValue(), notes);
        }
        return rows;
    }

    private static int[] keep(Table table, int[] rows, Column column, List<String> values, Consumer<String> notes) {
        Set<String> wanted = values.stream().map(RowFilter::fold).collect(Collectors.toSet());
        IntPredicate matches = row -> wanted.contains(fold(column.text(row)));
        int[] kept = Arrays.stream(rows).filter(matches).toArray();
        if (kept.length == 0) {
            List<String> present = Arrays.stream(rows)
                    .mapToObj(column::text)
                    .distinct()
                    .map(Wording::quote)
                    .toList();
            throw new InputException(table.file() + ": no row has "
                    + values.stream().map(Wording::quote).collect(Collectors.joining(" or ")) + " in column "
                    + Wording.quote(column.name()) + ". Its values are " + Wording.list(present) + ".");
        }
        table.log().use(column.name(), "filter", "");
        String reason = "column " + Wording.quote(column.name()) + " is not "
                + values.stream().map(Wording::quote).collect(Collectors.joining(" or "));
        Arrays.stream(rows).filter(matches.negate()).forEach(row -> table.log().leaveOut(row, reason));
        Set<String> bare = wanted.stream().map(RowFilter::lettersOf).collect(Collectors.toSet());
        List<Integer> doubtful = Arrays.stream(rows)
                .filter(matches.negate())
                .filter(row -> column.isMissing(row) || bare.contains(lettersOf(fold(column.text(row)))))
                .mapToObj(table::rowNumber)
                .toList();
        if (!doubtful.isEmpty()) {
            notes.accept(table.file() + ": column " + Wording.quote(column.name()) + " is empty, or differs from the"
                    + " wanted value only in punctuation, in " + Wording.count(doubtful.size(), "row")
                    + " left out: " + Wording.list(doubtful) + ".");
        }
        return kept;
    }

    /** A form in which "Coosa" equals "COOSA", and "2001" equals "2001.0". */
    static String fold(String value) {
        String folded =
                Normalizer.normalize(value, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return PLAIN_NUMBER.matcher(folded).matches()
                ? new BigDecimal(folded).stripTrailingZeros().toPlainString()
                : folded;
    }

    private static String lettersOf(String value) {
        return new Heading(value, "").key();
    }
}

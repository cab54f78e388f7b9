package io.tailwater.table;

import io.tailwater.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for the header among the first rows of a file, as one separator splits them. */
final class HeaderSearch {
    /**
     * How much a row looks like a header.
     *
     * @param known how many different headings of it the caller knows
     * @param width how many of its cells have text
     */
    record Likeness(int known, int width, boolean hasNumber) {
        /** A title or a row of data may hold a known word too, such as N for "no"; but one is narrow, and the other has numbers. */
        static final Comparator<Likeness> ORDER = Comparator.comparing((Likeness row) -> row.known > 0)
                .thenComparing(row -> row.width > 1)
                .thenComparing(row -> !row.hasNumber)
                .thenComparing(Likeness::known)
                .thenComparing(Likeness::width);
    }

    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[+-]?\\d[-\\d.,/: ]*");
    /** In "# of fish" the mark is a word. */
    private static final Pattern COMMENT_MARK = Pattern.compile("(?i)^#++(?! ?(of|fish|caught)\\b)\\s*+");

    private final char separator;
    private final List<Line> rows;
    private final List<Line> comments;
    private final Predicate<Heading> isKnown;
    /** Where rows of a date and a number begin; past the last row if they never do. */
    private final int dated;

    private final int best;

    /** Among some rows, of which there is at least one, and the last comments above them. */
    HeaderSearch(char separator, List<Line> rows, List<Line> comments, Predicate<Heading> isKnown) {
        this.separator = separator;
        this.rows = rows;
        this.comments = comments;
        this.isKnown = isKnown;
        dated = IntStream.range(0, rows.size())
                .filter(i -> isDated(rows.get(i)))
                .findFirst()
                .orElse(rows.size());
        int anywhere = likeliest(rows.size());
        boolean isFooter = anywhere > dated && rows.stream().skip(anywhere + 1L).noneMatch(Line::hasValue);
        best = isFooter ? likeliest(dated + 1) : anywhere;
    }

    Likeness likeness() {
        return likeness(rows.get(best));
    }

    boolean hasDatedRows() {
        return dated < rows.size();
    }

    Layout layout() {
        Line header = rows.get(best);
        Likeness likeness = likeness();
        if (hasDatedRows()
                && (best < dated
                        ? MadeHeader.isNoHeader(header, rows.subList(0, dated), rows.get(dated))
                        : isDated(header) || likeness.known() == 0)) {
            return withoutHeader(firstOfDated());
        }
        if (likeness.known() == 0 && likeness.hasNumber()) {
            boolean onlyNumbers = rows.get(0).cells().stream().allMatch(NumberStyle::isNumber);
            if (onlyNumbers || commentedHeader(rows.get(0)).isPresent()) {
                return withoutHeader(0);
            }
        }
        List<Heading> completed = best > 0 && rows.get(best - 1).number() == header.number() - 1
                ? HeaderRows.completed(rows.get(best - 1), header)
                : List.of();
        return completed.isEmpty()
                ? new Layout(separator, header.number(), likeness.known(), List.of(), "")
                : layout(header.number() + 1, completed, "The header runs over two rows");
    }

    /** A record may begin with days that have no value. */
    private int firstOfDated() {
        int column = rows.get(dated).dateColumn();
        int first = dated;
        while (first > 0
                && WrittenDate.in(rows.get(first - 1).cell(column)) != null
                && (column == 0
                        || Line.isValue(rows.get(first - 1).cell(0))
                                == Line.isValue(rows.get(dated).cell(0)))) {
            first--;
        }
        return first;
    }

    private Layout withoutHeader(int first) {
        Line row = rows.get(first);
        List<Line> table = rows.stream().skip(first).filter(Line::hasValue).toList();
        return commentedHeader(row)
                .map(headings -> layout(row.number(), headings, "The header stands in a comment"))
                .orElseGet(() -> layout(
                        row.number(),
                        new MadeHeader(rows.subList(0, first), table.isEmpty() ? List.of(row) : table).headings(),
                        "The table has no header row"));
    }

    private Optional<List<Heading>> commentedHeader(Line firstRow) {
        List<Heading> header = List.of();
        for (Line comment : comments) {
            Line line = comment.withFirst(COMMENT_MARK.matcher(comment.cell(0)).replaceFirst(""));
            if (!header.isEmpty() && HeaderRows.areUnits(line)) {
                header = HeaderRows.joined(header, line);
            } else if (line.cells().size() >= Math.max(2, firstRow.cells().size())
                    && !line.hasValue()
                    && likeness(line).known() > 0) {
                header = line.headings();
            }
        }
        return header.isEmpty() ? Optional.empty() : Optional.of(header);
    }

    private Layout layout(int firstRow, List<Heading> headings, String why) {
        List<String> names = headings.stream()
                .map(heading -> Wording.quote((heading.text() + " " + heading.unit()).strip()))
                .toList();
        return new Layout(
                separator,
                firstRow,
                known(headings),
                headings,
                why + ", and the columns were taken as " + Wording.list(names) + ".");
    }

    /** Of equals the first. */
    private int likeliest(int end) {
        int found = 0;
        Likeness most = likeness(rows.get(0));
        for (int i = 1; i < end; i++) {
            Likeness next = likeness(rows.get(i));
            if (Likeness.ORDER.compare(next, most) > 0) {
                found = i;
                most = next;
            }
        }
        return found;
    }

    private Likeness likeness(Line line) {
        List<Heading> headings =
                line.headings().stream().filter(each -> !each.text().isEmpty()).toList();
        return new Likeness(
                known(headings), headings.size(), line.cells().stream().anyMatch(NUMBER_OR_DATE.asMatchPredicate()));
    }

    private int known(List<Heading> headings) {
        return (int) headings.stream().filter(isKnown).distinct().count();
    }

    /** A header with a date for each column of counts has no number beside them. */
    private static boolean isDated(Line line) {
        int dates = line.dateColumn();
        return dates >= 0
                && line.cells().stream().anyMatch(cell -> NumberStyle.isNumber(cell) && !WrittenDate.isDate(cell));
    }
}

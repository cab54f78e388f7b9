package io.tailwater.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * How a file separates its cells and where its table starts, under any comments and titles.
 *
 * @param line the header's line, counted from 1; or the first line of data, if the headings are given here
 * @param known how many different headings the caller knows
 * @param headings empty if they stand in that line
 * @param interpretation says how they were made, if they were
 */
record Layout(char separator, int line, int known, List<Heading> headings, String interpretation) {
    /** Stands for the separator of a worksheet, which has none. */
    static final char SHEET = '\0';

    private record Place(int line, int offset) {}

    private static final Pattern COMMENT = Pattern.compile("#(?![\\p{L}\\p{N},;])");
    /** The first line by which a file tells Excel its separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\w\"\r\n])\"?[,;\t]*+\n");

    private static final int LINES_SEARCHED = 40;
    private static final int COMMENTS_SEARCHED = 3;
    private static final int LONGEST_HEADER = 50_000;

    /** Takes the separator that gives rows of dates and numbers, and the line that looks most like a header. */
    static @Nullable Layout find(String text, Predicate<Heading> isKnown) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        List<Place> rows = new ArrayList<>();
        List<Place> comments = new ArrayList<>();
        int offset = isDeclared ? declared.end() : 0;
        for (int line = isDeclared ? 2 : 1; offset < text.length() && rows.size() < LINES_SEARCHED; line++) {
            int newline = text.indexOf('\n', offset);
            int end = newline < 0 ? text.length() : newline;
            String candidate = text.substring(offset, Math.min(end, offset + LONGEST_HEADER));
            if (!candidate.isBlank() && !isRemark(candidate)) {
                rows.add(new Place(line, offset));
            } else if (rows.isEmpty() && candidate.startsWith("#")) {
                keepLast(comments, new Place(line, offset));
            }
            offset = end + 1;
        }
        return (isDeclared ? declared.group(1) : ",\t;|")
                .chars()
                .filter(separator -> !rows.isEmpty())
                .mapToObj(separator -> new HeaderSearch(
                        (char) separator,
                        split(text, rows, (char) separator),
                        split(text, comments, (char) separator),
                        isKnown))
                .max(Comparator.comparing(HeaderSearch::hasDatedRows)
                        .thenComparing(HeaderSearch::likeness, HeaderSearch.Likeness.ORDER))
                .map(HeaderSearch::layout)
                .orElse(null);
    }

    /** The same among the rows of a worksheet; empty if it has none. */
    static Optional<Layout> find(Stream<Line> lines, Predicate<Heading> isKnown) {
        List<Line> rows = new ArrayList<>();
        List<Line> comments = new ArrayList<>();
        lines.takeWhile(line -> rows.size() < LINES_SEARCHED).forEachOrdered(line -> {
            if (!line.cells().isEmpty() && !isRemark(line.cell(0))) {
                rows.add(line);
            } else if (rows.isEmpty() && line.cell(0).startsWith("#")) {
                keepLast(comments, line);
            }
        });
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new HeaderSearch(SHEET, rows, comments, isKnown).layout());
    }

    boolean isSheet() {
        return separator == SHEET;
    }

    /** The text from this layout's line on. */
    String tableIn(String text) {
        int offset = 0;
        for (int passed = 1; passed < line; passed++) {
            int newline = text.indexOf('\n', offset);
            offset = newline < 0 ? text.length() : newline + 1;
        }
        return text.substring(offset);
    }

    /** A comment, or the fence round a table copied from Markdown. A cell such as "#12" or "#N/A" is neither. */
    static boolean isRemark(String start) {
        return start.startsWith("```")
                || (start.startsWith("#") && COMMENT.matcher(start).lookingAt());
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private static <T> void keepLast(List<T> comments, T next) {
        comments.add(next);
        if (comments.size() > COMMENTS_SEARCHED) {
            comments.remove(0);
        }
    }

    private static List<Line> split(String text, List<Place> places, char separator) {
        return places.stream()
                .map(place -> Line.ofText(place.line(), cells(text, place.offset(), separator)))
                .toList();
    }

    private static List<String> cells(String text, int offset, char separator) {
        String start = text.substring(offset, Math.min(text.length(), offset + LONGEST_HEADER));
        try (CSVParser parser = CSVParser.parse(start, format(separator))) {
            return parser.iterator().next().stream()
                    .limit(TableBuilder.MAX_COLUMNS + 1L)
                    .map(String::strip)
                    .toList();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return List.of();
        }
    }
}

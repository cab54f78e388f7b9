package io.tailwater.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * How a file separates its cells and where its header stands, under any comments and titles.
 *
 * @param offset where the header's line starts in the text
 * @param line the header's line, counted from 1
 * @param known how many of the header's cells the caller knows
 * @param width how many of the header's cells have text
 */
record Layout(char separator, int offset, int line, int known, int width) {
    private static final Pattern COMMENT = Pattern.compile("#(?![\\p{L}\\p{N},;])");
    private static final int LINES_SEARCHED = 40;
    private static final int LONGEST_HEADER = 50_000;

    /** Takes the line and separator that give the most known headings, then the most headings, then the first. */
    static @Nullable Layout find(String text, Predicate<Heading> isKnown) {
        Layout best = null;
        int searched = 0;
        int offset = 0;
        for (int line = 1; offset < text.length() && searched < LINES_SEARCHED; line++) {
            int newline = text.indexOf('\n', offset);
            int end = newline < 0 ? text.length() : newline;
            String candidate = text.substring(offset, Math.min(end, offset + LONGEST_HEADER));
            if (!candidate.isBlank() && !isRemark(candidate)) {
                searched++;
                for (char separator : ",\t;|".toCharArray()) {
                    List<Heading> headings = headings(text, offset, separator);
                    int known = (int) headings.stream().filter(isKnown).count();
                    Layout layout = new Layout(separator, offset, line, known, headings.size());
                    best = best == null || layout.beats(best) ? layout : best;
                }
            }
            offset = end + 1;
        }
        return best;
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

    private boolean beats(Layout other) {
        // A title that happens to hold a known word is one cell wide; a header is rarely so.
        int score = known * 2 + (known > 0 && width > 1 ? 1 : 0);
        int otherScore = other.known * 2 + (other.known > 0 && other.width > 1 ? 1 : 0);
        return score > otherScore || (score == otherScore && width > other.width);
    }

    private static List<Heading> headings(String text, int offset, char separator) {
        String start = text.substring(offset, Math.min(text.length(), offset + LONGEST_HEADER));
        try (CSVParser parser = CSVParser.parse(start, format(separator))) {
            CSVRecord first = parser.iterator().next();
            return first.stream()
                    .filter(cell -> !cell.isBlank())
                    .map(cell -> new Heading(cell.strip(), ""))
                    .toList();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return List.of();
        }
    }
}

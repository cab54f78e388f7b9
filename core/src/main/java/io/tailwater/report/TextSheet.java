package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** A sheet fitted to a terminal: headings take more lines if it is too wide, and a last column of sentences wraps. */
final class TextSheet {
    /** In characters, as are the others. */
    static final int WIDTH = 100;

    private static final int NARROWEST_HEADING = 8;
    private static final int NARROWEST_PROSE = 40;

    private TextSheet() {}

    static String of(Sheet sheet) {
        List<String> headings =
                sheet.headings().stream().map(Wording::printable).toList();
        List<List<String>> rows = sheet.rows().stream()
                .map(row -> row.stream().map(Exhibits::shown).toList())
                .toList();
        int last = headings.size() - 1;
        return Wording.printable(sheet.title()) + "\n"
                + (last > 0 && HtmlTable.isProse(sheet.rows(), last)
                        ? withProse(headings, rows)
                        : fitted(headings, rows));
    }

    private static String fitted(List<String> headings, List<List<String>> rows) {
        int room = headings.stream().mapToInt(String::length).max().orElse(0);
        String table = table(headings, rows, room);
        while (widest(table) > WIDTH && room > NARROWEST_HEADING) {
            room = Math.min(room - 1, WIDTH);
            table = table(headings, rows, room);
        }
        return table;
    }

    /** Each heading wraps at {@code room}, or at its column's width if that is more, and ends on the last line. */
    private static String table(List<String> headings, List<List<String>> rows, int room) {
        List<List<String>> wrapped = IntStream.range(0, headings.size())
                .mapToObj(column -> heading(
                        headings.get(column),
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(room, Math::max)))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(1);
        List<List<String>> lines = new ArrayList<>();
        for (int above = height; above > 0; above--) {
            int fromEnd = above;
            lines.add(wrapped.stream()
                    .map(words -> words.size() < fromEnd ? "" : words.get(words.size() - fromEnd))
                    .toList());
        }
        lines.addAll(rows);
        TextTable table = new TextTable(lines.get(0));
        lines.stream().skip(1).forEach(table::row);
        return table.toString();
    }

    private static String withProse(List<String> headings, List<List<String>> rows) {
        int last = headings.size() - 1;
        TextTable others = new TextTable(headings.subList(0, last));
        rows.forEach(row -> others.row(row.subList(0, last)));
        List<String> starts = others.toString().lines().toList();
        int indent = widest(others.toString()) + 2;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < starts.size(); i++) {
            String start = starts.get(i);
            String prose = Wording.printable((i == 0 ? headings : rows.get(i - 1)).get(last));
            for (String line : WordUtils.wrap(prose, Math.max(NARROWEST_PROSE, WIDTH - indent), "\n", false)
                    .split("\n", -1)) {
                text.append((start + " ".repeat(indent - start.length()) + line).stripTrailing())
                        .append('\n');
                start = "";
            }
        }
        return text.toString();
    }

    /** The lines of a heading, which breaks after a space or a hyphen. */
    private static List<String> heading(String text, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("(?<=[ -])", -1)) {
            if (!line.isEmpty() && (line + word).strip().length() > width) {
                lines.add(line.strip());
                line = "";
            }
            line += word;
        }
        lines.add(line.strip());
        return lines;
    }

    private static int widest(String text) {
        return text.lines().mapToInt(String::length).max().orElse(0);
    }
}

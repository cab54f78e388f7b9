package io.tailwater.table;

import io.tailwater.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table whose columns are set apart by spaces into one with tabs, line for line. */
final class AlignedText {
    private record Word(String text, int start, int end) {}

    private static final int LONGEST_LINE = 5_000;
    private static final int LINES_SAMPLED = 40;
    /** A unit in brackets belongs to the word before it. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]{0,200}+\"|\\S++(?: [(\\[][^)\\]]{0,30}+[)\\]])?");

    private static final Pattern PHRASE = Pattern.compile("\\S(?:\\S| (?! ))*+");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\t]");

    private AlignedText() {}

    /** Empty unless most of the first lines have several words, a number among them, and no separator. */
    static Optional<String> withTabs(String file, String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !Layout.isRemark(line))
                .limit(LINES_SAMPLED)
                .toList();
        List<String> rows = sample.stream().filter(AlignedText::isRow).toList();
        long separated = sample.stream().filter(SEPARATOR.asPredicate()).count();
        if (2 * rows.size() < sample.size() || rows.size() <= 2 * separated) {
            return Optional.empty();
        }
        String typical = rows.get(rows.size() / 2);
        List<Word> header = header(sample.subList(0, sample.indexOf(typical)), typical);
        if (header.isEmpty() && !isHeadless(sample, typical)) {
            return Optional.empty();
        }
        StringBuilder tabbed = new StringBuilder();
        int number = 0;
        boolean started = header.isEmpty();
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            if (!started && line.length() <= LONGEST_LINE && ways(line).anyMatch(header::equals)) {
                started = true;
                tabbed.append(joined(header));
            } else if (Layout.isRemark(line)) {
                tabbed.append(header.isEmpty() ? "# " + joined(words(line.substring(1), WORD)) : "#");
            } else {
                tabbed.append(started ? row(line, header, file, number) : line);
            }
            tabbed.append('\n');
        }
        return Optional.of(tabbed.toString());
    }

    private static boolean isRow(String line) {
        List<Word> words = stamped(words(line, WORD));
        return line.length() <= LONGEST_LINE
                && words.size() > 1
                && (WrittenDate.isDate(words.get(0).text()) || !WrittenDate.isDate(line.strip()))
                && !SEPARATOR.matcher(line).find()
                && words.stream().anyMatch(word -> NumberStyle.isNumber(word.text()));
    }

    /** A single column may have spaces too, as in "1 250" or "250 mm". */
    private static boolean isHeadless(List<String> sample, String row) {
        boolean underOneName = words(sample.get(0), WORD).size() == 1;
        return !underOneName
                && words(row, WORD).stream()
                                .filter(word -> Line.isValue(word.text()))
                                .count()
                        > 1;
    }

    /** The last line of names above a row, split so as to fit it if that can be; empty if there is none. */
    private static List<Word> header(List<String> above, String row) {
        List<Integer> widths = ways(row).map(List::size).toList();
        int least =
                widths.stream().filter(width -> width > 1).min(Integer::compare).orElse(2);
        for (int i = above.size() - 1; i >= 0; i--) {
            List<Word> words = words(above.get(i), WORD);
            List<Word> phrases = words(above.get(i), PHRASE);
            Line names = Line.ofText(0, words.stream().map(Word::text).toList());
            if (words.size() >= least && !names.hasValue() && !HeaderRows.areUnits(names)) {
                boolean byPhrase = phrases.size() > 1
                        && words.size() != stamped(words(row, WORD)).size();
                return byPhrase && widths.contains(phrases.size()) ? phrases : words;
            }
        }
        return List.of();
    }

    private static String row(String line, List<Word> header, String file, int number) {
        List<Word> words = stamped(words(line, WORD));
        Line plain = Line.ofText(number, words.stream().map(Word::text).toList());
        if (words.isEmpty() || line.length() > LONGEST_LINE) {
            return line;
        }
        if (header.isEmpty()) {
            return isRow(line) || Line.isValue(plain.cell(0)) ? joined(words) : line;
        }
        Optional<String> cells = ways(line)
                .filter(way -> way.size() == header.size())
                .findFirst()
                .map(AlignedText::joined)
                .or(() -> byPlace(words, header));
        if (cells.isEmpty() && plain.hasValue() && (Line.isValue(plain.cell(0)) || words.size() < header.size())) {
            throw new InputException(file + ", row " + number + ": the columns are set apart by spaces, and this row"
                    + " does not fit the header. Write NA in each empty cell, or save the table as CSV.");
        }
        return cells.orElse(line);
    }

    /** A row with empty cells, if each of its words stands under one heading of its own. */
    private static Optional<String> byPlace(List<Word> words, List<Word> header) {
        String[] cells = new String[header.size()];
        Arrays.fill(cells, "");
        for (Word word : words) {
            Predicate<Word> over = heading -> heading.start() < word.end() && word.start() < heading.end();
            int[] places = IntStream.range(0, cells.length)
                    .filter(i -> over.test(header.get(i)))
                    .toArray();
            if (places.length != 1 || !cells[places[0]].isEmpty()) {
                return Optional.empty();
            }
            cells[places[0]] = word.text();
        }
        return Optional.of(String.join("\t", cells));
    }

    private static Stream<List<Word>> ways(String line) {
        List<Word> words = words(line, WORD);
        return Stream.of(stamped(words), words, words(line, PHRASE));
    }

    /** The words with each time of day joined to the date before it. */
    private static List<Word> stamped(List<Word> words) {
        List<Word> joined = new ArrayList<>();
        for (Word word : words) {
            Word last = joined.isEmpty() ? word : joined.get(joined.size() - 1);
            String both = last.text() + " " + word.text();
            if (!joined.isEmpty() && word.text().matches("\\d\\d?:.*|[AaPp][Mm]") && WrittenDate.isDate(both)) {
                joined.set(joined.size() - 1, new Word(both, last.start(), word.end()));
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    private static List<Word> words(String line, Pattern word) {
        return word.matcher(line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .results()
                .map((MatchResult found) -> new Word(found.group().strip(), found.start(), found.end()))
                .toList();
    }

    private static String joined(List<Word> words) {
        return String.join("\t", words.stream().map(Word::text).toList());
    }
}
